# How your library runs its lists. Everything here is optional, and wins over what is set at the desk.
# Lines that start with # are ignored: remove the # to use one. Restart the bot after a change.

# Who is named in posts and on pages.
#   opt-out: readers who have spoken to the bot, until they say "stop" (the usual way)
#   opt-in:  only readers who have said "start" (for libraries under confidentiality rules)
#naming: opt-in

# The languages that the bot answers readers in, besides the one in messages.yaml. Usually all of these.
#languages: [en, es, pt, fr, de, ja]

# Where readers choose their own books, more than this many from one reader in a day go to a librarian. Usually 5.
#books-a-day: 10

# Your catalogue, for a "Borrow it" link by each book. Search for something there, copy the address,
# and put {query} in place of your words. Use one of these.
# BiblioCommons:
#catalogue: "https://LIBRARY.bibliocommons.com/v2/search?query={query}&searchType=smart"
# Koha:
#catalogue: "https://catalogue.example/cgi-bin/koha/opac-search.pl?q={query}"
# Aspen:
#catalogue: "https://catalogue.example/Search/Results?lookfor={query}&searchIndex=Keyword"
# Libby:
#catalogue: "https://libbyapp.com/search/LIBRARY/search/query-{query}/page-1"

# Scheduled posts. Each is on unless you turn it off.
#notices:
#  digest: off
#  week-left: off
#  reminders: off
#  wrap-up: off

# Lists in other people's repositories that the bot should serve too.
#adopt:
#  - at://partner-library.example/biblio.bond.list/3m2abcdefgh2k

# Rules for one list, under its title or its at:// address. "naming", "notices" and "books-a-day" work here too.
# They stay with the list if you change its title.
#lists:
#  "Winter Reads":
#    approval: auto
#    earliest-finish: 1 December 2026
#    other-titles:
#      "The Golden Compass":
#        - Northern Lights
