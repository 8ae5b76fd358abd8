/** What cannot be put right in SQL is left to `library/repair.ts`. */
export const trust = `
ALTER TABLE done_once ADD COLUMN until INTEGER;
UPDATE done_once SET until = (unixepoch() + 35 * 86400) * 1000;

CREATE TABLE spending (
  key TEXT NOT NULL,
  at INTEGER NOT NULL,
  amount INTEGER NOT NULL,
  PRIMARY KEY (key, at)
) STRICT, WITHOUT ROWID;

ALTER TABLE inbox ADD COLUMN cid TEXT;
ALTER TABLE inbox ADD COLUMN rev TEXT;
CREATE INDEX inbox_lane ON inbox (lane, kind) WHERE state = 'pending';
CREATE INDEX inbox_waiting ON inbox (subject) WHERE state = 'pending' AND notBefore > 0;

ALTER TABLE earlier_answers ADD COLUMN text TEXT;
ALTER TABLE lists ADD COLUMN formerTitles TEXT NOT NULL DEFAULT '[]';
ALTER TABLE lists ADD COLUMN hastenedAt INTEGER;
ALTER TABLE entries ADD COLUMN successor INTEGER;
ALTER TABLE stamps ADD COLUMN attested TEXT;
ALTER TABLE people ADD COLUMN hidden INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN profileReadAt INTEGER NOT NULL DEFAULT 0;
CREATE INDEX people_profile ON people (profileReadAt) WHERE addressed;

INSERT INTO state SELECT 'repair-due', 'true' WHERE EXISTS (SELECT 1 FROM lists);
`
