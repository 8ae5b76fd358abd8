/** An announcement looks for readers not yet tagged, and these spare it the rows of a popular book's other thousands. */
export const bondIndexes = `
CREATE INDEX stamps_untagged ON stamps (entryId, reader) WHERE valid AND NOT tagged;
CREATE INDEX people_addressed ON people (did, naming) WHERE addressed;
`
