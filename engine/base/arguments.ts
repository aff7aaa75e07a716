/** What Java's compiler would check, checked at run time for callers in JavaScript. */
import { NullPointerException } from './errors.js';

/** The error for an argument of the wrong type: Java's for `null`, JavaScript's for the rest. */
export function wrongType(value: unknown, name: string, expected: string): Error {
  if (value === null || value === undefined) return new NullPointerException(`${name} must not be ${value}`);
  return new TypeError(`${name} must be ${expected}, not ${typeof value === 'number' ? value : typeof value}`);
}

export function requireString(value: string, name: string): string {
  if (typeof value !== 'string') throw wrongType(value, name, 'a string');
  return value;
}

export function requireInteger(value: number, name: string): number {
  if (!Number.isInteger(value)) throw wrongType(value, name, 'an integer');
  return value;
}

export function requireBoolean(value: boolean, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongType(value, name, 'a boolean');
  return value;
}
