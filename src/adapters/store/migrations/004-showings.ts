export const showings = `
CREATE TABLE showings (
  claimId INTEGER NOT NULL REFERENCES claims ON DELETE CASCADE,
  place TEXT NOT NULL,
  evidence TEXT NOT NULL,
  PRIMARY KEY (claimId, place)
) STRICT, WITHOUT ROWID;
`
