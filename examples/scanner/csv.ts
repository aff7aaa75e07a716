/** CSV without quoting: a comma or a line end separates fields, and an empty field is an empty token. */
import { Scanner } from 'kopi-regex';

const csv = 'item,note,count,price\r\nrobusta,,12,4.50\r\narabica,dark roast,3,11.25\r\nfilter,,n/a,0.10\r\n';

const scanner = new Scanner(csv).useDelimiter(',|\\r\\n').useLocale('en-US');
console.log(`columns: ${scanner.nextLine()}`);
while (scanner.hasNext()) {
  const item = scanner.next();
  const note = scanner.next();
  const count = scanner.hasNextInt() ? `${scanner.nextInt()}` : `unknown (${scanner.next()})`;
  console.log(`${item} [${note}]: ${count} at ${scanner.nextBigDecimal()}`);
}
