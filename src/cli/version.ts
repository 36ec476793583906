// Written by scripts/generate.ts from package.json.
export const VERSION = '1.0.0'
