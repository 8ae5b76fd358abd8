/** A paper reader's id is their ticket in a draw, so none is used twice. */
export const desk = `
ALTER TABLE claims ADD COLUMN enteredBy TEXT;

CREATE TABLE paper_readers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  list TEXT NOT NULL,
  name TEXT,
  books INTEGER NOT NULL,
  lines INTEGER NOT NULL,
  notedAt INTEGER NOT NULL
) STRICT;
CREATE INDEX paper_readers_list ON paper_readers (list);
`
