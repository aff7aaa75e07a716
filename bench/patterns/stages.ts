/** What is timed. Each tier's stage is a first find on a pattern that has just been compiled. */
export const STAGES = ['compile', 'explain', 'interpreter', 'automaton', 'compiled', 'auto'] as const;

/** Ten times the pattern should take at most this many times as long. */
export const MOST_GROWTH = 15;

export type StageName = (typeof STAGES)[number];
