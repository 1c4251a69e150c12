const INFORM_OPENING = /^\s*(!|\[|(system_file|constant|object|attribute|property|global|array|verb|ifn?def)\b.*;|#ifn?def\b.*;)/i;

/**
 * Whether a file that the editor took for C, by its ".h", is Inform.
 * @param {string} name
 * @param {string} opening the start of its text
 * @returns {boolean}
 */
export function isInformHeader(name, opening) {
  return /\.h$/i.test(name) && INFORM_OPENING.test(opening) && !/^\s*\[\[/.test(opening);
}
