/** Times are Unix milliseconds. The types beside each table's queries say what the columns mean. An entry is a slot. */
export const initial = `
CREATE TABLE state (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
CREATE TABLE done_once (key TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

CREATE TABLE inbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  key TEXT UNIQUE,
  kind TEXT NOT NULL,
  lane TEXT NOT NULL,
  subject TEXT,
  job TEXT,
  rank INTEGER NOT NULL,
  state TEXT NOT NULL DEFAULT 'pending',
  attempts INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  createdAt INTEGER NOT NULL,
  notBefore INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX inbox_pending ON inbox (rank, id) WHERE state = 'pending';
CREATE INDEX inbox_state ON inbox (state, kind);
CREATE INDEX inbox_subject ON inbox (subject) WHERE subject IS NOT NULL;

CREATE TABLE outbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  uri TEXT NOT NULL,
  repo TEXT NOT NULL,
  action TEXT NOT NULL,
  priority INTEGER NOT NULL,
  record TEXT,
  card TEXT,
  state TEXT NOT NULL DEFAULT 'pending',
  attempts INTEGER NOT NULL DEFAULT 0,
  uncertain INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  createdAt INTEGER NOT NULL,
  notBefore INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX outbox_pending ON outbox (repo, priority, id) WHERE state = 'pending';
CREATE INDEX outbox_state ON outbox (state, repo);
CREATE INDEX outbox_uri ON outbox (uri);
CREATE TABLE outbox_waits (
  id INTEGER NOT NULL REFERENCES outbox ON DELETE CASCADE,
  afterId INTEGER NOT NULL REFERENCES outbox ON DELETE CASCADE,
  PRIMARY KEY (id, afterId)
) STRICT, WITHOUT ROWID;
CREATE INDEX outbox_waits_after ON outbox_waits (afterId);

CREATE TABLE lists (uri TEXT PRIMARY KEY, cid TEXT, record TEXT, firstSeenAt INTEGER NOT NULL) STRICT;
CREATE TABLE entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  list TEXT NOT NULL REFERENCES lists,
  position INTEGER,
  title TEXT NOT NULL,
  authors TEXT NOT NULL
) STRICT;
CREATE INDEX entries_list ON entries (list, position);

CREATE TABLE people (
  did TEXT PRIMARY KEY,
  handle TEXT,
  handleCheckedAt INTEGER NOT NULL DEFAULT 0,
  addressed INTEGER NOT NULL DEFAULT 0,
  welcomed INTEGER NOT NULL DEFAULT 0,
  toldWhoDecides INTEGER NOT NULL DEFAULT 0,
  naming TEXT,
  reminders TEXT,
  inactiveSince INTEGER
) STRICT;
CREATE INDEX people_reminded ON people (did) WHERE reminders IS NOT NULL;

CREATE TABLE sightings (
  reader TEXT NOT NULL,
  book TEXT NOT NULL,
  title TEXT NOT NULL,
  seenAt INTEGER NOT NULL,
  PRIMARY KEY (reader, book, title)
) STRICT, WITHOUT ROWID;

CREATE TABLE claims (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  reader TEXT NOT NULL,
  entryId INTEGER NOT NULL REFERENCES entries,
  state TEXT NOT NULL,
  posts TEXT NOT NULL,
  reasons TEXT NOT NULL DEFAULT '[]',
  book TEXT,
  approvedBy TEXT,
  stamp TEXT,
  claimedAt INTEGER NOT NULL,
  changedAt INTEGER NOT NULL,
  checkedAt INTEGER NOT NULL
) STRICT;
CREATE UNIQUE INDEX claims_one_open ON claims (reader, entryId)
  WHERE state IN ('checking', 'waiting', 'queued', 'unsigned');
CREATE INDEX claims_reader ON claims (reader, entryId);
CREATE INDEX claims_state ON claims (state, id);
CREATE INDEX claims_stamp ON claims (stamp) WHERE stamp IS NOT NULL;

CREATE TABLE decisions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  reader TEXT NOT NULL,
  claimId INTEGER REFERENCES claims ON DELETE CASCADE,
  stamp TEXT,
  action TEXT NOT NULL,
  decidedBy TEXT NOT NULL,
  reason TEXT,
  via TEXT NOT NULL,
  at INTEGER NOT NULL
) STRICT;
CREATE INDEX decisions_claim ON decisions (claimId);
CREATE INDEX decisions_reader ON decisions (reader);

CREATE TABLE stamps (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  uri TEXT NOT NULL UNIQUE,
  issuer TEXT NOT NULL,
  list TEXT NOT NULL,
  reader TEXT NOT NULL,
  book TEXT NOT NULL,
  bookState TEXT NOT NULL,
  bookTitle TEXT,
  bookAuthors TEXT,
  bookCreatedAt INTEGER,
  entryId INTEGER REFERENCES entries,
  valid INTEGER NOT NULL DEFAULT 0,
  byBot INTEGER NOT NULL,
  tagged INTEGER NOT NULL DEFAULT 0,
  announceAt INTEGER,
  createdAt INTEGER NOT NULL,
  confirmedAt INTEGER,
  checkedAt INTEGER NOT NULL
) STRICT;
CREATE INDEX stamps_reader ON stamps (reader, list);
CREATE INDEX stamps_list ON stamps (list);
CREATE INDEX stamps_issuer ON stamps (issuer);
CREATE INDEX stamps_valid ON stamps (entryId, reader) WHERE valid;
CREATE INDEX stamps_unannounced ON stamps (announceAt) WHERE announceAt IS NOT NULL;
CREATE INDEX stamps_unread ON stamps (reader) WHERE bookState = 'unread';
CREATE INDEX stamps_checked ON stamps (checkedAt);

CREATE TABLE posts (
  uri TEXT PRIMARY KEY,
  addressee TEXT,
  worth TEXT NOT NULL,
  context TEXT,
  createdAt INTEGER NOT NULL
) STRICT;
CREATE INDEX posts_addressee ON posts (addressee, createdAt);
CREATE TABLE post_people (
  did TEXT NOT NULL,
  post TEXT NOT NULL REFERENCES posts ON DELETE CASCADE,
  PRIMARY KEY (did, post)
) STRICT, WITHOUT ROWID;
CREATE INDEX post_people_post ON post_people (post);
CREATE TABLE earlier_answers (
  uri TEXT PRIMARY KEY,
  parent TEXT NOT NULL,
  opening TEXT NOT NULL,
  createdAt INTEGER NOT NULL
) STRICT;
CREATE INDEX earlier_answers_parent ON earlier_answers (parent);
CREATE TABLE post_claims (
  post TEXT NOT NULL,
  claimId INTEGER NOT NULL REFERENCES claims ON DELETE CASCADE,
  PRIMARY KEY (post, claimId)
) STRICT, WITHOUT ROWID;
CREATE INDEX post_claims_claim ON post_claims (claimId);
`
