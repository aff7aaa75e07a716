/** Cases that once went wrong. The fuzzer prints its findings as lines for this list. */
import { type Case, on } from '../case.js';

export const regressions: Case[] = [on('\\d{2}', '123', [['matches'], ['find']])];
