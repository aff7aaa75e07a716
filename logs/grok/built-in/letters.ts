/**
 * The accented Latin letters, to stand between brackets. Without them `müller` would give the name `ller`. Other
 * scripts are left out, as Chinese and Japanese put no space between a name and the words around it.
 */
export const ACCENTED = 'À-ÖØ-öø-ɏ';
