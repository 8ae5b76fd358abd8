/** The small words that say who did a thing, and whether it happened. Written as in verbs.ts. */
export const GRAMMAR = {
  self: `i, ive, im, iv, we, weve, me, us, myself, yours truly, (this|ya|your) (girl|guy|boy|gal|reader|nerd), (me|i) and my (kid|kids|son|daughter|wife|husband|partner|sister|brother|mom|mum|dad|friend)`,

  other: `he, she, they, you, u, hes, shes, theyve, theyre, youve, youre, yall, him, them, anyone, anybody, someone, somebody, everyone, everybody, nobody, no one, whoever, else,
    people, folks, others, those, readers, reader, members, patron, patrons, students, student, class, teacher, librarian, boss, colleague, coworker, co worker, neighbor, neighbour,
    roommate, flatmate, friend, friends, bestie, bff, buddy, mate, sister, sis, brother, bro, sibling, mom, mum, mother, dad, father, parents, wife, husband, hubby, spouse, partner,
    girlfriend, boyfriend, gf, bf, hubs, baby, puppy, grandad, nan, fiance, fiancee, son, daughter, kid, kids, kiddo, child, children, teen, toddler, niece, nephew, cousin, aunt, uncle, grandma, grandpa, gran,
    grandmother, grandfather, granddaughter, grandson, family, sisters, brothers, siblings, sons, daughters, cousins, colleagues, coworkers, neighbors, neighbours, grandkids, besties, (year|yr) old, yo, oldest, youngest, eldest, twin, lady, woman, person, stranger,  guy, dog, cat`,

  auxiliary: `have, has, had, having, am, is, are, was, were, be, been, being, do, does, did, its, thats, theres, heres, feels, felt, seems, looks, sounds, took, takes, get, gets, as, counts`,

  negation: `not, never, havent, hasnt, hadnt, didnt, dont, doesnt, isnt, arent, wasnt, werent, aint, cant, cannot, couldnt, wont, wouldnt, shouldnt, nor, neither, without,
    no, nope, failed, fail, unable, nowhere near, far from, no way, havnt, havent even, hvnt, didn t, haven t, can t, couldn t`,

  almost: `almost, nearly, barely, hardly, half, mostly, partly, partially, just about, about, close to, so close, near, not quite, all but, # percent, almsot, alomst`,

  /** Pages still to be read. */
  remaining: `(page|pages|pgs|chapter|chapters|hour|hours|minutes|mins|percent|bit) (left|to go|remaining|from the end|away from|short of|more),
    (more|further) (page|pages|chapter|chapters|hour|hours|minutes|sitting), another # (pages|chapters), back to it (soon|later|tomorrow|tonight|after),
    (except|apart from|but for|all but|minus|save for|bar) (for|) (the|a|) (last|final|few|ending|end|epilogue|#), still (have|got) #`,

  hedge: `maybe, perhaps, probably, possibly, basically, practically, virtually, essentially, pretty much, more or less, kinda, kind of, sorta, sort of, think, not sure, unsure,
    supposedly, allegedly, in (theory|spirit|a sense|the sense that|a way), so to speak, (emotionally|spiritually|technically|figuratively|metaphorically|loosely) speaking, by which i mean, if by, if you (dont|do not|) count, if (skimming|skipping) counts, not counting, doubt, unlikely, (pretty|fairly|almost) (sure|certain), vaguely, that is $, ish, as good as, so done (with|), (sick|tired) of`,

  condition: `if, unless, once, until, till, til, whether, wish, wished, pretend, pretending, pretended, imagine, suppose, supposing, assuming, hypothetically, hopefully, in case, with (any|a bit of|some) luck, fingers crossed, manifesting, picture this,
    (its|about|high|it is) time, (is|be) the (year|month|week|weekend|day|night), (make|making) sure, in (my|a|her|his) dream,
    in (a|an|another|some) (perfect|ideal|parallel|alternate|better|) (world|timeline|universe|life|reality),
    as if, as though, not (like|that), as soon as, by the time, next time (you|we) (see|meet) (me|), the (day|moment|minute|instant), provided, providing, in my (imagination|fantasy|fantasies), come (monday|tuesday|wednesday|thursday|friday|saturday|sunday), whenever, dreamed, dreamt, (a|this) dream (that|where|), lied, lying, lie, faked`,

  /** Fine before a past tense, but "when I've finished" is the future. */
  when: `when, after, before, ahead of, (just|) in time for, in (preparation|anticipation) (for|of)`,

  report: `say, says, said, saying, tell, tells, telling, told, type, typing, typed, post, posting, posted, write, wrote, reply, text, claims, claimed, thought, thinks, assumed, heard,
    according to, asked, asks, example, eg, e g, test, testing, quote, rt, overheard, draft, template, future me, format, syntax, phrase, bragging, brags`,

  question: `who, whos, what, whats, how, hows, why, where, wheres, which`,

  /** Sets a book beside the one that is meant. */
  comparison: `than, like, unlike, vs, versus, compared (to|with), instead of, rather than, similar to, reminded me of, reminds me of, fans of, based on, inspired by, except, or,
    (sequel|prequel|follow up|followup|companion|successor|answer|response|introduction|intro|foreword|preface) (to|of|for), (author|writer|translator|retelling|parody|spinoff|spin off) of, same author as`,

  retraction: `jk, j k, just kidding, kidding, (just|only) joking, psych, sike, not really, in my dreams, said no one (ever|), i wish, i lied, (a|thats a) lie, april fools, yeah right, if only,
    is what (i|id|ill|im), (scratch|ignore|disregard) that, never mind, nevermind, nvm, wrong (book|title), wait no, typo, correction, (that|it) was a different book, (lol|haha) no $, no wait, (and|) then i woke up, in my head, (accidentally|wrongly|mistakenly) (marked|logged|claimed|said|posted), unmark, i meant, (not|no) i (didnt|havent)`,

  advice: `trust me, do (yourself|yourselves) a (favor|favour), you (wont|will not) regret, thank me later, youll, you will`,

  thanks: `(thanks|thank you|thx|ty|cheers) (so much|) for, (remove|revoke|delete|undo|cancel|withdraw), congrats, congratulations, well done, nicely done, good job, proud of, shoutout to, shout out to, kudos`,

  and: `and, plus, also, as well as, along with, followed by, (and|) (before|after) that, then, and then, n`,

  but: `but, so, because, cause, cuz, bc, though, although, tho, while, whereas, since, however, anyway, anyways, meanwhile`,

  now: `now`,

  adverb: `just, hands down, not long, (way|much|far) too, (much|way|far|) (faster|quicker|sooner|slower), outdoors, indoors, poolside, online, solo, (bit by bit|page by page|little by little|slowly but surely), for once, at least, such, sooo, soo, instead, in fact, accidentally, (almost|nearly|about|half) (a|an|#|in),  yet, jus, juuust, fiiinally, lowkey, legit, deffo, def, jst, finally, finaly, already, officially, actually, really, literally, totally, completely, fully, absolutely, definitely, truly, honestly, seriously, genuinely, utterly,
    recently, eventually, somehow, quickly, slowly, happily, proudly, successfully, only, not only, even, too, very, quite, pretty, super, again, indeed, both, all, ever, sadly, technically, apparently,
    at (long|) last, at all, hereby, properly, together, aloud, out loud, straight, in full, for real, for sure, (in|for) a row, here, there, well and truly, as well, right, only just`,

  interjection: `ok, okay, k, hey, hi, hello, hiya, oh, ah, well, welp, wow, whoa, woah, yay, yes, yep, yup, yeah, woo, woohoo, hooray, hurrah, huzzah, phew, whew, oof, brb, fam, send tissues, spoiler alert, plot twist, thank (goodness|god|heavens), (would|can) you believe (it|), in case you missed it, if it helps, (can|may) i just say, (like|relieved|sad|sorry|embarrassed) to (say|admit), hehe, heh, woot, lmfao, fwiw, icymi, heads up, fun fact, needless to say, last but not least, long story short, lo and behold, let it be known, be advised, without meaning to, um, umm, uh, erm, hmm, huh, argh, gah, sigh, anywho, whelp, jeez, yeesh, blimey, crikey, holy (fuck|smokes|wow), good (lord|grief|god), ugh, omg, omfg, lol, lmao, haha,
    damn, dang, wtf, holy (shit|cow|crap|moly|hell), my (god|goodness), oh my (god|), man, boy, dude, alright, aaand, aaaand, annnd, boom, ta da, tada, fyi, btw, ps, psa, tbh, ngl, imo, fr,
    update, news, status, please, pls, plz, thanks, thank you, thx, ty, cheers, sorry, bot, dear, good (morning|evening|news), never again, not (ok|okay), hot take, one of (the best|the most|those|my favorite|my favourite), (content|trigger) (warning|warnings), cw, tw, tysm, istg, lmk, jfc, ffs, rip (me|), fuck me, (nobody|no one|dont|do not) (talk|speak) to me, against (all|the) odds, no (joke|lie|spoilers|cap|notes|regrets|words), not (gonna|going to) lie, of course,
    (cant|cannot|can not|can hardly|can barely) believe, guess what, oops, whoops, (note|post|message|line) to say, better late than never, xd,  (forgot|meant|have|need|had|wanted) to (say|mention|tell you|report|post|let you know), just saying, rn, yo, you guys, oh no, help, send (help|coffee|wine|snacks), smh, idk, bruh, wowza, wowie, yikes, gosh, goddamn, jesus, lord, yall $, on the (plus|bright) side, not to brag, (halfway|half way) (to|through) (my|the) (goal|challenge|list|target), folks $, everyone $, friends $, proud of (myself|me), (did|have) i (mention|mentioned), believe it or not, for the record, just so you know, (let|letting) you know, told you, (checking|reporting) in,
    (happy|glad|proud|pleased|thrilled|delighted|excited|here|writing) to (say|report|announce|share|confirm|tell you), can (now|finally|officially|proudly|happily|) (say|report|confirm),
    (wanted|want) to (say|share|report|let you know|tell you), (reading|book) (update|log|challenge update), (cant|cannot|couldnt|could not) (sleep|stop|resist), achievement unlocked, (todays|today is|today was) the day, what a, booksky, as (promised|planned)`,

  time: `this time (around|round|), back to back, at some point, forever, sometime, half term, arvo, mere (moments|minutes), yday, 2day, 2nite, nye, halloween, the (day|night|week) (before|after) (yesterday|last|), (this|the) past (week|weekend|month|year|few days|monday|tuesday|wednesday|thursday|friday|saturday|sunday), lunchtime, bedtime, teatime, (till|until|til) (midnight|dawn|late|# am), a (couple|few) (of|) (days|weeks|hours|minutes), tues, weds, thurs, fri, today, tonight, tonite, yesterday, overnight, earlier, ago, early, late, lately, just now, right now, last (night|nite|week|weekend|month|year|summer|winter|spring|autumn|fall),
    this (morning|afternoon|evening|week|weekend|month|year|am|pm|summer|winter|spring|autumn|fall|second|minute), the other (day|night), (a|one) (moment|minute|while|bit) ago,
    morning, afternoon, evening, night, nights, midnight, noon, dawn, day, days, week, weeks, weekend, month, months, year, years, hour, hours, minute, minutes, mins, seconds, moments, ages, pm, # am,
    monday, tuesday, wednesday, thursday, friday, saturday, sunday, january, february, march, april, june, july, august, september, october, november, december, in may,
    jan, feb, apr, aug, sept, oct, nov, dec, christmas, thanksgiving, easter, in (one|a single|#) (sitting|sittings|go|day), for the (#|millionth|umpteenth|nth) time, # times, twice, once (more|again),
    (in|on) time, in record time, so far this (year|month|week), (before|ahead of) the (deadline|due date)`,

  future: `for (now|today|tonight|the night|the day|the evening), tomorrow, tmrw, soon, later, someday, some day, one day, shortly, next (week|weekend|month|year), in (a bit|no time), any (day|minute) now,
    by (tonight|tomorrow|then|the weekend|the end of|monday|tuesday|wednesday|thursday|friday|saturday|sunday|christmas|next)`,

  habit: `every (day|night|morning|evening|year|summer|winter|christmas|few years), each (day|night|year), daily, nightly, for (like|about|maybe|) (a|an|#|a few|a couple|half an) (bit|while|little|hour|hours|minutes|mins), (a|one|#) (chapter|chapters|page|pages) (a|per|each|every) (day|night|week), usually, often, always, sometimes`,

  determiner: `the, a, an, my, our, your, his, her, their, some, another, these, few, several, couple, more, other, own, same, following`,

  preposition: `somewhere, aside, alongside, amidst, among, using, en route, onboard, aboard, throughout, along, past, much to, (curled|tucked|snuggled|cuddled|bundled|holed) up, via, despite, courtesy of, (no|) thanks to, as part of, as of, (narrated|translated|illustrated|performed) by, whilst, amid, beside, outside, near to, in, on, at, to, for, from, with, w, over, during, into, through, thru, under, around, off, out, up, down, between, across, beyond, behind, against, upon, within, inside, towards, toward, per`,

  of: `of`,

  by: `by`,
}
