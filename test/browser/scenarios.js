/** Runs in the page, as its own script and so under its security policy. The fragment names the scenario. */

const wasm = { instances: 0, calls: 0 };
// The tier in use is not public, so watch what is asked of WebAssembly.
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, parts) {
    const { exports } = new Instance(...parts);
    wasm.instances++;
    const counted =
      (value) =>
      (...values) => {
        wasm.calls++;
        return value(...values);
      };
    const entries = Object.entries(exports).map(([name, value]) => [
      name,
      typeof value === 'function' ? counted(value) : value,
    ]);
    return { exports: Object.fromEntries(entries) };
  },
});

const { AsyncScanner, Pattern, Scanner } = await import('/dist/index.js');

/** The sum of the numbers in 50,000 lines such as `user7 paid 7 €`. */
function sumPayments(options) {
  const text = Array.from({ length: 50_000 }, (_, i) => `user${i} paid ${i} €`).join('\n');
  const matcher = Pattern.compile(String.raw`^\w++ paid (?<sum>\d+)(?= \p{Sc})`, Pattern.MULTILINE, options).matcher(
    text,
  );
  let sum = 0;
  while (matcher.find()) sum += Number(matcher.group('sum'));
  return sum;
}

const scenarios = {
  compiled: () => sumPayments({ tier: 'compiled' }),
  hot: () => sumPayments(),
  interpreted: () => sumPayments({ tier: 'interpreter' }),

  large() {
    const rules = Array.from({ length: 600 }, (_, i) => `rule${i}:[a-f]+\\d{${1 + (i % 4)}}`);
    const pattern = Pattern.compile(`\\b(?:${rules.join('|')})\\b`, 0, { tier: 'compiled' });
    return [...pattern.matcher('rule0:a1 rule1:a1 rule599:fade1234 rule600:a1 rule42:b123').results()].map((hit) =>
      hit.group(),
    );
  },

  async fetched() {
    const scanner = new AsyncScanner((await fetch('/numbers')).body).useLocale('en-US');
    const words = new Set();
    let sum = 0;
    while (await scanner.hasNextInt()) {
      sum += await scanner.nextInt();
      words.add(await scanner.nextLine());
    }
    return { sum, words: [...words] };
  },

  forbidden() {
    const emptyModule = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
    let refusal = null;
    try {
      new WebAssembly.Module(emptyModule);
    } catch (error) {
      refusal = error.name;
    }
    const tokens = [...new Scanner('ab, '.repeat(100_000)).useDelimiter(', ').tokens()].length;
    return { refusal, sums: [sumPayments(), sumPayments({ tier: 'compiled' })], tokens };
  },

  async named() {
    await import('/dist/unicode-names.js');
    return Pattern.matches('\\N{SNOWMAN}', '☃');
  },

  async grok() {
    const { Grok } = await import('/dist/logs-portable.js');
    return Grok.compile('%{IPV4:client} %{WORD:verb}').parse('10.0.0.8 GET');
  },
};

const answer = await scenarios[location.hash.slice(1)]();
document.body.append(
  Object.assign(document.createElement('output'), { textContent: JSON.stringify({ answer, wasm }) }),
);
