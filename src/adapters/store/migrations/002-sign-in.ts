export const signIn = `
CREATE TABLE grants (
  did TEXT PRIMARY KEY,
  id TEXT NOT NULL,
  clientId TEXT NOT NULL,
  session TEXT,
  grantedAt INTEGER NOT NULL,
  refreshedAt INTEGER NOT NULL
) STRICT;

CREATE TABLE sign_ins (
  state TEXT PRIMARY KEY,
  did TEXT NOT NULL,
  clientId TEXT NOT NULL,
  purpose TEXT NOT NULL,
  browser TEXT,
  secrets TEXT,
  expiresAt INTEGER NOT NULL
) STRICT;

CREATE TABLE desk_sessions (
  key TEXT PRIMARY KEY,
  did TEXT NOT NULL,
  notice TEXT,
  expiresAt INTEGER NOT NULL
) STRICT;
`
