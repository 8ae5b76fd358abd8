/** What can be finished, and what is said of it. Written as in verbs.ts. */
export const THINGS = {
  /** Points at a book that is named elsewhere. */
  it: `it, this, that, (this|that) (one|book|thing|beauty|gem|beast), (the|) whole thing, them both, both of them, the thing, another one, mine`,

  /** A book, in any format. */
  book: `book, books, novel, novels, novella, memoir, biography, classic, masterpiece, epic, thriller, mystery, romance, debut, bestseller, tome, doorstop, doorstopper, brick, chonker, title, story,
    (new|latest|newest) one, audiobook, audiobooks, audio, audio book, ebook, e book, paperback, hardback, hardcover, copy, edition, translation, arc, kindle, kindle unlimited, netgalley, kobo, audible, libby, hoopla, spotify, borrowbox, overdrive, everand, scribd, librivox, libro fm, nook, ereader, e reader, cd, cds, tape, paper back, large print, bookhive, goodreads, storygraph, bookwyrm,
    (audio|audiobook|print|book|unabridged) version, (library|book club|bookclub|challenge|list) (book|pick|read|copy|selection|entry), book club, bookclub, pick, entry, number #,
    (reading|summer reading|winter reading|library|) challenge, (reading|) list, in (english|spanish|french|german|italian|portuguese|japanese|russian|dutch|swedish|chinese|korean|the original), called, titled, entitled, named, namely, aka,
    (my|a|the|our|another) (#|annual|yearly|latest|) (read|reread|re read|reading|rereading|listen|relisten|readthrough|read through|buddy read),
    (great|good|quick|fun|wild|nice|lovely|fantastic|amazing|tough|easy|heavy|short|long|solid|excellent|wonderful|must|beautiful|brilliant) read`,

  /** The whole of the book that follows. */
  whole: `(all|the whole|the rest|the last|the entirety|the remainder|every page|every word|every minute|every second|every moment|every bit|every last page|every single page) of, all # (pages|chapters|hours) of,
    (last|final|remaining) (#|few|) (page|pages|chapter|chapters|bit|stretch|hours) of`,

  part: `chapter, chapters, ch, chap, page, pages, pg, pp, part, parts, pt, section, sections, act, canto, prologue, preface, intro, introduction, foreword, opening, excerpt, sample, preview, blurb,
    (second|next) to last (page|chapter) of, (first|second) half, (half|most|some|much|bit|bits|third|quarter|chunk|portion|start|beginning|more|little|lot) of, the back cover $, paragraph, line, sentence, disc, (#|a) (story|stories) (in|from|of)`,

  /** Something other than the book, under the book's name. */
  medium: `movie, movies, film, films, show, tv, tv (show|series), miniseries, mini series, season, seasons, episode, episodes, ep, s1, s2, s3, finale, anime, adaptation, documentary, musical, trailer, soundtrack,
    britbox, itvx, tubi, roku, netflix, hbo, hulu, disney plus, prime video, apple tv, imax, cinema, theater, theatre, dvd, blu ray, watch, watched, watching, rewatch, rewatched, rewatching, re watching, binge watching, binge watched, saw, seen,
    game, video game, videogame, board game, playing, played, replaying, playthrough, campaign, dlc, achievements, side quests, final boss, steam, ps4, ps5, xbox, playstation, nintendo, on (prime|amazon|disney|iplayer|max|peacock|paramount|crunchyroll|youtube|the switch|switch|pc|hard|hard mode), cast, subtitles, 4k, telly, big screen, directors (cut|commentary), costumes, trophy, trophies, casting, acting, actor, actors, actress, cinematography, cgi, gameplay, showrunner, showrunners, album, podcast, (radio|stage) (play|drama|version)`,

  /** Work that is about the book. */
  derivative: `book report, discourse, video, essay, paper, report, thesis, article, summary, synopsis, recap, sparknotes, cliffsnotes, cliff notes, wikipedia, wiki, study guide, notes, reviews, (my|a|the|this) review, fanfic, fanfiction, fan fiction, fic,
    fan art, fanart, drawing, painting, cosplay, costume, puzzle, jigsaw, lego, quiz, playlist, poster, display, tattoo, wrapping, writing, editing, translating, reviewing, shelving, cataloguing, cataloging, discussing, downloading,
    (abridged|childrens|kids) version, sequel, prequel, spinoff, graphic novel, comic, manga, script, screenplay, discussion, presentation, assignment`,

  /** Several books under the name of one. */
  series: `series, trilogy, duology, quartet, sequence, collection, omnibus, (box|boxed) set, boxset, saga, cycle, chronicles, sequels`,

  chore: `work, homework, dinner, lunch, breakfast, coffee, tea, laundry, dishes, chores, taxes, exam, exams, finals, shift, workout, run, marathon, school, cleaning, cooking, packing, shopping, eating, meeting, project, job`,

  praise: `absolute, utter, amazing, awesome, beautiful, brilliant, breathtaking, charming, cozy, cosy, delightful, devastating, excellent, extraordinary, fabulous, fantastic, fascinating, fun, glorious, good, gorgeous, great, gripping,
    haunting, heartbreaking, hilarious, incredible, lovely, magnificent, marvellous, marvelous, moving, outstanding, perfect, phenomenal, powerful, remarkable, spectacular, splendid, stunning, superb, terrific, wild, wonderful,
    weird, strange, sad, dense, boring, awful, terrible, bad, meh, mid, fine, solid, decent, slow, long, short, huge, massive, mighty, famous, new, latest, newest, old, little, big, best, worst, better, favorite, favourite, fave,
    pros, cons, highlights, highlight, entire, whole, full, last, final, highly, worth it, banger, unabridged, beloved, iconic, legendary, sublime, overrated, underrated, sci fi, scifi, fantasy, horror, nonfiction, fiction`,

  rating: `# (star|stars) (for|to|), # out of # (stars|), # # stars, # and a half stars`,

  /** Counts finished books. */
  counter: `(book|read) (no|number|) # (of|for|in) (#|the year|this year|the month|the challenge|my challenge|the list), # (book|read) of (#|the year|the month), # down`,
}

/** Ordinary words, which are not taken for a name or for more of a title. */
export const EVERYDAY = `home, house, room, bed, bath, couch, sofa, porch, garden, park, beach, pool, lake, train, bus, tram, tube, subway, plane, flight, car, airport, commute, walk, drive, ride, trip, way, road,
  holiday, holidays, vacation, break, office, library, cafe, shop, store, hospital, college, university, uni, high school, club, group, phone, tablet, print, shelf, pile, stack, nightstand, blanket, fire, sun, rain, snow, storm,
  time, thing, things, stuff, life, world, heart, soul, mind, brain, head, eyes, face, feelings, feels, thoughts, tears, words, word, prose, plot, twist, characters, character, ending, end, narrator, narration, author, hype, journey,
  cried, crying, cry, sobbed, sobbing, wept, weeping, bawling, screaming, laughed, laughing, shaking, reeling, stayed, stay, sat, woke, went, came, made, make, spent, kept, know, knew, feel, feeling, put, thinking, wishing, wondering, sitting, staring, see, look, guess, believe, sleep, slept,
  wrecked, destroyed, devastated, obsessed, speechless, shook, gutted, broken, emotional, tired, happy, glad, proud, sure, purpose, ready, alone, accident, chance, mistake, recommendation, request, cast of characters, tub, bathtub, hammock, kitchen, yard, backyard, deck, balcony, tent, gym, dark, candlelight, flashlight, torchlight, lamplight, impulse, repeat, loan, schedule, track, leave,
  lot, lots, much, many, any, every, each, everything, nothing, something, anything, enough, back, away, far, real, fast, hard, easy, free, whole, total, ones, summer, winter, spring, autumn, deadline, due, date, progress, count,
  star, stars, cover, radio, play, help, lists, bonds, stop, point, reason, idea, place, hand, hands, cup, wine, glass, mess, wreck, reaction, experience, rollercoaster, slog, treat, joy, delight, fan, fans, spoilers, false (start|starts), (my|the) last post, suggestions, recs, vibes, pure, shit, hell, god, fucking, bloody, freaking`
