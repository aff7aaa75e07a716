/** Tokens that touch their neighbours: a delimiter of no width splits them without taking a character. */
import { Scanner } from 'kopi-regex';

const lisp = new Scanner('(define (square x)(* x x))').useDelimiter('\\s+|(?=[()])|(?<=[()])');
console.log([...lisp].join(' | '));

const arithmetic = new Scanner('2*(3+ 40)-(10/(1+4))').useDelimiter('\\s+|(?=[-+*/()])|(?<=[-+*/()])');

function factor(): number {
  if (arithmetic.hasNextInt()) return arithmetic.nextInt();
  arithmetic.next('\\(');
  const value = sum();
  arithmetic.next('\\)');
  return value;
}

function product(): number {
  let value = factor();
  while (arithmetic.hasNext('[*/]')) value = arithmetic.next() === '*' ? value * factor() : value / factor();
  return value;
}

function sum(): number {
  let value = product();
  while (arithmetic.hasNext('[-+]')) value = arithmetic.next() === '+' ? value + product() : value - product();
  return value;
}

console.log(`= ${sum()}`);
