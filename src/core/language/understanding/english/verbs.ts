/**
 * What people do with books. Phrases are separated by commas and written in lower case without apostrophes.
 * `(a|b|)` is a choice, which may be empty, `#` is any number and `$` is the end of a clause.
 */
export const VERBS = {
  /** In the past, and to the end. */
  finished: `(finished|finishd|finshed|finised|finnished|finsihed|fnished|finito|completed) (up|off|) (reading|rereading|re reading|listening to|listening|with|),
    (finished|completed) (re listening to|relistening to|reading through|reading aloud|working through|devouring|binging|listening too),
    (wrapped up|wrapped|polished off|knocked out|knocked off|rounded off|closed out|saw off) (reading|listening to|),
    devoured, inhaled, binged, binge read, speed read, gobbled up, demolished, conquered, slayed, crushed, smashed, tackled, consumed, concluded, swallowed,
    (got|gotten|made it|tore|torn|blew|flew|raced|sped|powered|plowed|ploughed|breezed|slogged|burned|burnt|blazed|ripped|zipped|whizzed|whipped|blasted|sailed|chewed|pushed|rushed|zoomed|waded|trudged|sprinted|battled|struggled|cruised|rattled|galloped|romped|smashed) (right|all the way|) (through|thru),
    not me (finally|just|) (finishing|devouring|inhaling|binging) (reading|),
    (turned|reached|read|hit|closed|finished|flipped|got to|made it to|came to|come to|arrived at) the (very|) (last|final) (page|pages|line|lines|word|words|sentence) (of|on|in|),
    (reached|hit|got to|gotten to|made it to|came to|come to|arrived at) the (very|) end (of|),
    (limped|crawled|got|made it|staggered|slogged|raced|sprinted|pushed|powered|battled|struggled|read|listened|stuck with it|stuck it out|saw it through) (on|through|right|all the way|) to the (very|bitter|) end (of|),
    read the (whole|entire) (thing|book), read it (all the way through|right through|to the end|cover to cover|from cover to cover),
    (just|finally|) (closed|shut) the (back|) (book|cover|covers) (on|of), just closed, finally closed,
    (last|final) page (of|) turned, read (all|the whole|the entire|the entirety|every page|every word|the rest) (of|),
    (ticked|checked|crossed) (another|another one|one more|) off, (marked|logged) as (read|finished|done), got (round|around) to (finishing|reading),
    (managed|was able|been able|stayed up|stayed up late|stayed up all night|(had|found) (the|) time|(had|got) (a|the) chance) to (finally|) (finish|complete|get through) (reading|),
    did (finally|actually|indeed|in fact|eventually|manage to|) (finish|read|complete) (reading|), ended up (finishing|reading),
    (after|since|upon) (finally|just|) (finishing|completing) (reading|), (just|finally|already) (read|reread|re read),
    (have|having) (now|just|finally|already|officially|) (read|reread|re read|listened to),
    (read|finished) and (loved|enjoyed|liked|adored|hated|reviewed|rated), ate up, this (mornings|weeks|weekends|months) finish,
    mission accomplished, # finishes, (last nights|todays|tonights|yesterdays|first|another|new|fresh|weekend|holiday|midweek|double|triple|#) finish, (first|#|latest|last) finish of the (year|month|summer|winter|challenge), (guess|look) who (just|finally|) (finished|read) (reading|), justfinished, justread, finishedreading, bookfinished,
    (latest|recent|recently|last|newest) (finish|finishes|read|reads), (books|book|what) (i|ive|) (read|finished)`,

  /** Finished, if nothing puts it in the future: "done by Friday". */
  done: `(all|) done (reading|rereading|listening to|listening|with|w|), done and dusted, (its|it is|it was) (finally|) over, through with, through reading,
    (is|are|now) (complete|over), complete, in the (bag|books), (one|one more|another|another one|another book|book|# books|# book|# more|# more books) down,
    (off|from) (my|the) (tbr|list) (pile|list|) at last, (ticked|checked|crossed) (it|that|) off (my|the) (list|tbr),
    (down|) as (read|done|finished|complete|completed), to (my|the) (finished|read|done|completed) (pile|list|shelf|books|stack),
    off (my|the) (list|tbr), (from|) (cover to cover|front to back|start to finish|beginning to end), (thats|its) a wrap (on|for|), fin, 100 percent (through|done with|)`,

  /** The same in the past and in the present. */
  read: `read, reread, re read, listened to, relistened to, re listened to, read through, reads`,

  /** Finished only after "it took me a month to" and the like. */
  finish: `(finish|finishing|completing) (up|off|) (reading|rereading|listening to|), (get|getting) through, (wrap|wrapping) up,
    (polish|polishing) off`,

  /** May or may not mean finished. */
  perhapsFinished: `closed, put down, survived, ended, returned, logged, reviewed, rated, (but|and|so) i (finally|actually|eventually|) did $, i finally did $, got there (in the end|eventually), i did it $,
    said goodbye to, beat, book hangover (from|after|), (ending|end) of, the ending`,

  request: `(stamp|stamps|credit) (me|) (please|pls|) for (finishing|reading|completing|), stamp (me|please|pls|), claim, claiming,
    (stamp|claim) (request|time), (please|pls|you) (log|mark|record|count|add), mark, (mark|put) me (down|) (as done|as finished|) (for|with),
    (tick|check|cross) off, (ticking|checking|crossing) off, marking, logging, log, tick, ticked, ticking, cross, crossed, crossing`,

  /** Begun or obtained, which a later "finished it" can complete. */
  begun: `(start|starts|started|starting|began|begun|begin|beginning) (reading|listening to|on|with|in on|), reading, rereading, re reading,
    listening to, listening, currently, currentlyreading, amreading, nowreading, current (read|reads|book), in progress, ongoing, wip, cr,
    (picked|picking|pick) up, got (round|around) to, (cracked|cracking) open, opened, (working|making|plodding) (my way|) (on|through), (dove|dived|diving|digging|dipping|jumping|getting) (back|) into,
    (in the middle|partway|part way|midway|halfway|half way) (of|through|thru|into|), still, enjoying, loving, liking, so far, continuing, struggling with,
    bought, borrowed, ordered, preordered, got, grabbed, received, downloaded, checked out, found, added, adding, shelved, arrived, came in,
    (on|onto) (page|chapter) #, (#|a few) (pages|chapters|hours|percent) in (now|) $, (about|) a (third|quarter) (of the way|) in, wish me luck, stuck (on|in), deep (in|into), sitting on, owned`,

  planned: `will, ill, shall, gonna, going to, about to, wanna, gotta, should, would, could, can, might, must, may, id, lets, cant wait,
    want, wants, wanted, wanting, need, needs, hope, hoping, plan, plans, planning, planned, intend, aim, aiming, meaning, (i|) meant to, supposed to,
    try, trying, tried, determined, goal, goals, resolution, todo, to do, to read, toread, tbr, wishlist, queue, queued, on hold, on deck, waiting,
    next (up|is|), up next, up now, on to, onto, moving on (to|), time (for|to), ready (for|to), looking forward to, excited (for|about), bring on, here i come, awaits,
    remind, reminder, to go, left, remaining, remains, pending, yet to, considering, saving, go`,

  quit: `dnf, dnfd, dnfed, dnfing, (gave|give|giving|given) up (on|), abandoned, abandoning, abandon, quit, quitting, bailed (on|), bailing (on|),
    stopped (reading|), stopping, dropped, dropping, ditched, skipped, skipping, (skimmed|flipped|flicked|leafed|thumbed|looked|browsed|paged|scrolled|glanced|dozed|searched|scanned) (through|thru), skimmed, paused, pausing, (put|set|putting|setting) (it|) aside, unfinished, unread,
    stalled, bounced off, couldnt get (into|past), threw in the towel, lifes too short, life is too short`,

  opinion: `(to|didnt|dont|did not|really) like, loved, love, adored, adore, enjoyed, liked, hated, hate, disliked, recommend, recommended, recommending, review, rating, gave, giving,
    (killed|wrecked|destroyed|broke|ruined|gutted|floored|got) me, blew me away, blew my mind, made me (cry|sob|laugh), (couldnt|could not|cant|cannot) put (it|this|) down,
    (cant|cannot) stop thinking (about|), still (thinking|crying|reeling|processing|recovering|sobbing) (about|from|over|), (didnt|did not) disappoint, slaps, slapped, rocks, rocked, rules`,
}
