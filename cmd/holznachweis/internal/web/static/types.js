// What the server sends, as its Go types name it.

/** @typedef {{Action: "set" | "add" | "remove", Name: string, Value: string}} Change */
/** @typedef {{Text: string, Changes: Change[]}} State An input: a text, and the changes made in the form since. */
/** @typedef {State & {File: string, Row: string}} Draft A state, with the file and the row of a table that it belongs to. */
/** @typedef {{Text: string, Version: string}} File */
/** @typedef {{Sheet: string, Line: number, Field: string, Key: string, Text: string, Remedy: string}} Fault */
/**
 * @typedef {{Name: string, Label: string, Symbol: string, Sign: string, Unit: string, Help: string, Value: string, Default: string,
 *   Control: "number" | "line" | "lines" | "choice", Options: {Value: string, Label: string}[], IsRare: boolean, IsReference: boolean}} Field
 */
/** @typedef {{Table: string, Title: string, IsOptional: boolean, IsGiven: boolean, Repeats: boolean, Rows: Field[][]}} Section */
/** @typedef {{State: string, Word: string, Eta: string, Reason: string, Share: number, Warnings: string[], Open?: Warning[]}} Verdict */
/** @typedef {{ID: string, Text: string, Remedy: string}} Warning */
/** @typedef {{Text: string, Sections: Section[], Faults: Fault[], Verdict: Verdict | null, Pages: string[] | null, IsInactive: boolean}} Preview */
/** @typedef {{Proposals: {Text: string, Verdict: Verdict, Changes: Change[]}[], Obstacle: string}} Advice */
/** @typedef {{ID: string, Title: string, Chapter: string, File: string, IsRow: boolean, Verdict: Verdict}} Entry */
/**
 * @typedef {{Number: number, Name: string, Folder: string, Tally: string, Entries: Entry[], Notices: string[], NextIndex: string,
 *   Documents: {File: string, Day: string, Reason: string}[],
 *   Changes: {ID: string, Title: string, Action: string, Details: string[]}[]}} Overview
 */
/** @typedef {{Label?: string, Done?: number, Total?: number, Notice?: string, Error?: string, Document?: string, Pages?: number}} DocumentEvent */

export {};
