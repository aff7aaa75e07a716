/** Numbers as German writes them: a point groups thousands, and a comma starts the fraction. */
import { Scanner } from 'kopi-regex';

const scanner = new Scanner('Umsatz 1.234.567,89 Stück 12.000 Rabatt -0,15 Version 1.5').useLocale('de-DE');
while (scanner.hasNext()) {
  const label = scanner.next();
  if (scanner.hasNextInt()) console.log(`${label}: integer ${scanner.nextInt()}`);
  else if (scanner.hasNextDouble()) console.log(`${label}: number ${scanner.nextDouble()}`);
  else console.log(`${label}: text ${scanner.next()}`);
}
