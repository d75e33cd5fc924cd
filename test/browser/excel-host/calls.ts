const ERROR_CODES = { 1: "#N/A", 7: "#VALUE!" };

function coerced({ type, dimensionality }, value) {
  if (value === undefined) return null;
  if (dimensionality === "matrix") return Array.isArray(value) ? value : [[value]];
  if (value === null || type === "any") return value;
  if (type === "string")
    return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
  throw new Error(`Excel would convert ${value} to a ${type} its own way`);
}

/** The arguments as Excel passes them, going by the function's entry in functions.json. */
export function argumentsFor({ parameters }, cells) {
  return parameters.map((parameter, index) => {
    if (parameter.repeating) return cells.slice(index).map((cell) => coerced(parameter, cell));
    if (index >= cells.length && !parameter.optional) throw new Error("Too few arguments");
    return coerced(parameter, cells[index]);
  });
}

/** What the cell shows for an entry of `SetInvocationArrayResults`. */
export function answerOf({ id, result }, [, succeeded, value, code]) {
  if (!succeeded) return { error: ERROR_CODES[code] ?? `code ${code}`, message: value };
  if (Array.isArray(value) !== (result.dimensionality === "matrix")) {
    throw new Error(`${id} did not return a ${result.dimensionality}`);
  }
  return { value };
}
