/** A bit for each category to start from, then the bounds of the code points on which the set differs from those. */
export type PackedSet = readonly [categories: number, exceptions: string];
