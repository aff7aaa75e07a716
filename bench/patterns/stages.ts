/** What is timed. Each tier's stage is a first find on a pattern that has just been compiled. */
export const STAGES = ['compile', 'explain', 'interpreter', 'automaton', 'compiled', 'auto'] as const;

export type StageName = (typeof STAGES)[number];
