/** What the compiler has to know of the nodes around the one that it emits, as bits. */
export enum Surroundings {
  None = 0,
  /** A match could get by without the node, so its captures have to be undone when a path fails. */
  Avoidable = 1,
  /** Inside a quantified group or a lookbehind, where the JDK's loops do not remember their failures. */
  Forgetful = 2,
  /** What follows the node can lead back to it within the current scope. */
  Reentrant = 4,
  /** In the copy of a lookbehind's body that a sweep runs, where groups do not capture. */
  Sweep = 8,
}
