/** Oniguruma's names for classes of characters, in Java's syntax. Its POSIX names cover Unicode; Java's stop at ASCII. */
import { lookUpProperty } from '../../engine/internal.js';

const POSIX: Readonly<Record<string, string>> = {
  alnum: '\\p{IsAlphabetic}\\p{Nd}',
  alpha: '\\p{IsAlphabetic}',
  ascii: '\\p{ASCII}',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  graph: '[^\\p{IsWhite_Space}\\p{Cc}\\p{Cs}\\p{Cn}]',
  lower: '\\p{IsLowercase}',
  print: '[^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}]',
  punct: '\\p{P}$+<=>\\^`|~',
  space: '\\p{IsWhite_Space}',
  upper: '\\p{IsUppercase}',
  word: '\\p{IsAlphabetic}\\p{M}\\p{Nd}\\p{Pc}',
  xdigit: '0-9A-Fa-f',
};

/** The short and the long names of the general categories, as the Unicode Standard has them. */
const CATEGORIES = `L:letter LC:casedletter Lu:uppercaseletter Ll:lowercaseletter Lt:titlecaseletter Lm:modifierletter
Lo:otherletter M:mark Mn:nonspacingmark Mc:spacingmark Me:enclosingmark N:number Nd:decimalnumber Nl:letternumber
No:othernumber P:punctuation P:punct Pc:connectorpunctuation Pd:dashpunctuation Ps:openpunctuation Pe:closepunctuation
Pi:initialpunctuation Pf:finalpunctuation Po:otherpunctuation S:symbol Sm:mathsymbol Sc:currencysymbol Sk:modifiersymbol
So:othersymbol Z:separator Zs:spaceseparator Zl:lineseparator Zp:paragraphseparator C:other Cc:control Cf:format
Cs:surrogate Co:privateuse Cn:unassigned all:any`;

let categories: Map<string, string> | undefined;

/** Java's name for a general category, by either of its names in lower case. */
function categoryNamed(name: string): string | undefined {
  categories ??= new Map(
    CATEGORIES.replaceAll('\n', ' ')
      .split(' ')
      .flatMap((entry) => {
        const [short, long] = entry.split(':');
        return [short.toLowerCase(), long].map((key) => [key, short] as const);
      }),
  );
  return categories.get(name);
}

/** The members of `[[:name:]]`, to stand between brackets, or null if there is no such class. */
export function posixMembers(name: string): string | null {
  return Object.hasOwn(POSIX, name) ? POSIX[name] : null;
}

/** The members of `\p{name}`, to stand between brackets. A name that only Java has keeps Java's meaning. */
export function propertyMembers(name: string): string | null {
  const loose = [...name.toLowerCase()].filter((char) => !' _-'.includes(char)).join('');
  const category = categoryNamed(loose);
  if (category !== undefined) return `\\p{${category}}`;
  const posix = posixMembers(loose);
  if (posix !== null) return posix;
  const javaName = [name, `Is${name.replaceAll(' ', '_')}`, `In${loose.startsWith('in') ? loose.slice(2) : ''}`].find(
    (candidate) => lookUpProperty(candidate, { caseInsensitive: false, unicodeClasses: false }) !== null,
  );
  return javaName === undefined ? null : `\\p{${javaName}}`;
}
