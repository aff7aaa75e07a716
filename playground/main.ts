/** The page. The form holds the state; the address, the Java literal and the results all follow from it. */
import { Evaluator } from './evaluator.js';
import { EXAMPLES } from './examples.js';
import { fromJavaLiteral, toJavaLiteral, typeablePattern } from './java-literal.js';
import { decodeLink, encodeLink, type State } from './link.js';
import { byId, showOutcome, showProblem } from './view.js';

/** Browsers refuse more than about a hundred changes of address in ten seconds. */
const ADDRESS_DELAY_MS = 200;
const VALUE_FIELDS = ['syntax', 'pattern', 'scope', 'text', 'replacement', 'definitions'] as const;

const form = byId('form') as HTMLFormElement;
const field = (name: string): { value: string } => form.elements.namedItem(name) as HTMLInputElement | RadioNodeList;
const flagBoxes = [...form.querySelectorAll<HTMLInputElement>('[name=flag]')];
const jdk17Box = byId('jdk17') as HTMLInputElement;
const evaluator = new Evaluator(showOutcome);
let addressTimer: ReturnType<typeof setTimeout> | undefined;

function readState(): State {
  const flags = flagBoxes.map((box) => (box.checked ? box.value : '')).join('');
  const values = Object.fromEntries(VALUE_FIELDS.map((name) => [name, field(name).value]));
  return { ...values, flags, wordBoundary: jdk17Box.checked ? 'jdk17' : undefined } as State;
}

function showLiteral(): void {
  field('literal').value = toJavaLiteral(field('pattern').value);
  showProblem('literal', null);
}

function evaluate(): void {
  const state = readState();
  document.body.dataset.syntax = state.syntax;
  byId('results').setAttribute('aria-busy', 'true');
  evaluator.evaluate(state);
}

function load(state: State): void {
  for (const name of VALUE_FIELDS) field(name).value = state[name];
  for (const box of flagBoxes) box.checked = state.flags.includes(box.value);
  jdk17Box.checked = state.wordBoundary === 'jdk17';
  showLiteral();
  evaluate();
}

function updateAddress(): void {
  history.replaceState(null, '', encodeLink(readState()));
}

function openAddress(): void {
  clearTimeout(addressTimer);
  byId('notice').textContent = '';
  try {
    load(location.hash === '' ? EXAMPLES.regex : decodeLink(location.hash));
  } catch (error) {
    byId('notice').textContent = `${(error as Error).message} Here is the example instead.`;
    load(EXAMPLES.regex);
  }
}

function takeLiteral(): void {
  try {
    field('pattern').value = typeablePattern(fromJavaLiteral(field('literal').value));
    showProblem('literal', null);
  } catch (error) {
    showProblem('literal', error as Error);
  }
}

/** A change of syntax swaps the examples, but never replaces anything that the user typed. */
function swapUntouchedExample(): void {
  const state = readState();
  const before = EXAMPLES[state.syntax === 'grok' ? 'regex' : 'grok'];
  const untouched = VALUE_FIELDS.every((name) => name === 'syntax' || state[name] === before[name]);
  if (untouched) load({ ...EXAMPLES[state.syntax], flags: state.flags, wordBoundary: state.wordBoundary });
}

async function copy(what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    byId('notice').textContent = `The ${what} is copied.`;
  } catch {
    byId('notice').textContent = `The browser refused to copy. Select the ${what} and copy it yourself.`;
  }
}

form.addEventListener('input', ({ target }) => {
  const { name } = target as HTMLInputElement;
  if (name === 'literal') takeLiteral();
  else if (name === 'pattern') showLiteral();
  else if (name === 'syntax') swapUntouchedExample();
  byId('notice').textContent = '';
  evaluate();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(updateAddress, ADDRESS_DELAY_MS);
});
form.addEventListener('submit', (event) => event.preventDefault());
byId('copy-literal').addEventListener('click', () => copy('literal', field('literal').value));
byId('copy-link').addEventListener('click', () => {
  updateAddress();
  copy('link', location.href);
});
window.addEventListener('hashchange', openAddress);
openAddress();
