/** The characters that matching treats apart: those of surrogate pairs, and those that end a line. */
import { CodePointSet, MAX_CODE_POINT } from './code-point-set.js';

export const FIRST_SUPPLEMENTARY = 0x10000;
export const SURROGATES: CodePointSet = /* @__PURE__ */ CodePointSet.range(0xd800, 0xdfff);
export const SUPPLEMENTARY: CodePointSet = /* @__PURE__ */ CodePointSet.range(FIRST_SUPPLEMENTARY, MAX_CODE_POINT);
export const LINE_TERMINATORS: CodePointSet = /* @__PURE__ */ CodePointSet.of(0x0a, 0x0d, 0x85, 0x2028, 0x2029);
