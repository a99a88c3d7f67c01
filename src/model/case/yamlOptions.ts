/**
 * The core schema holds even under a YAML 1.1 directive, which would turn the coordinate y into true. The parser's own
 * search for repeated keys and its excerpts in errors both take quadratic time.
 */
export const YAML_OPTIONS = {
  schema: 'core',
  resolveKnownTags: false,
  uniqueKeys: false,
  prettyErrors: false,
} as const;
