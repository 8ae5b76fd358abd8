/** Wordings that show the words around a claim to be harmless, or not. Tested on lower-case text. */
export const EVIDENCE = {
  /** These open no new clause after "Dune finished". */
  notOfReading: /^(me|its|as)$/,
  takesBack: /^i (did not|didnt|have not|havent)$/,
  iMean: /^(i|mean)$/,
  redefines:
    /^(in (the|a) sense|by which i mean|if by|if you (dont |do not )?count|if skimming|if skipping|not counting|so to speak|\w+ly speaking)/,
  isAThing: /^(is|would be) (a|an|what|something|not)\b/,
  opens: /^(read|to read|start|started|opened|open|begun|picked up|pick up|try)$/,
  setsOut:
    /^(start|starts|starting|beginning|just started|ordered|bought|arrived|loving|enjoying|liking|reading|wish me luck)/,
  atPage: /^(on|onto) (page|chapter)| in$|^halfway/,
  denies: /^(havent|didnt|not|never)\b/,
  predicates: /^(being|is|was|won|has|would|will|should|could|gets|sounds|looks|seems|remains)$/,
  attributes:
    /^(says?|said|claims|claimed|lied|lying|writes|wrote|according to|typed|announced|announces|reports)$/,
  orders: /^(have|get|need|want|please)$/,
  /** What follows these is stated as a fact. */
  vouches:
    /\b(glad|happy|sad|mad|proud|chuffed|pleased|thrilled|relieved|gutted|shocked|surprised|amazed|excited|stoked|astonished|delighted|annoyed|sorry|grateful|noticed|weird|bad|counts?|swear|promise|confirm|confess|admit|announce|report|record|note|declare|mention|inform you|tell you|told you|can (now |finally )?say|let you know|realised|realized|remembered|forgot|(news|achievement|win|update|thing) is|point is|truth is|turns out|means|at least|official|knows?|later|so far|hear|share|say this)( that)?$|\bnow that$/,
  /** A clause after one of these need not be true. */
  embeds:
    /^((say|think|believe|claim|reckon|insist|assume|show|prove|suggest|swear|hope|bet|chance|remember|rumou?r)s?|thought|said|told|tell|telling|convinced|fibbed|hoping|odds|word|myth|false|true|sure|nightmare|like)$/,
  disowns: /^(not|cant|cannot|wont|wouldnt|dont|who|love|hope|wish)$/,
  oneMore: /^(more|another)$/,
  thirdPerson: /^(he|she|hes|shes|her|him)$/,
  limits:
    /^(\w+ )?(up (to|until|till)|(as|so) far as|to the end of (chapter|part|act)|until|till|til|through (chapter|page|part)|to (the )?(halfway|middle|page|chapter)|other than|apart from|minus|except|in advance|about as much as)\b(?! \d+ ?(am|pm))/,
  wholeOrLast: /^(last|final|all|every|each|whole|entire|single|ending)$|^(last|final|every|all) /,
  exclaims: /^(that|those|what a|\d+ pages$|pages$|the writing$)|review$/,
  forNow: /^(for|by) /,
  manner: /ing$|ly$/,
  ranks: /^(first|second|third|fourth|fifth|last|top|bottom)$/,
  anotherBook: /^(next|up next|next up|sequel|sequels|another|another one|on to|onto|new)$/,
  theBook: /^the (actual |real |original )?(book|novel)\b/,
  again: /^(again|sooner|earlier|reread\w*|(cant|cannot) believe|in one sitting)$/,
  sour: /^(boring|bored|awful|terrible|bad|worst|meh|dull|hate|hated|hating|ugh|sorry|nope|enough|whining|slog|endless|rubbish|garbage|trash|charity|bin|limit|cant|cannot|couldnt|reviews|shopping)$/,
  reachedEnd: /^(finally|at last|at long last|ending|the ending|end|twist|phew|took)$/,
  thatIs: /^(thats|its|is)$/,
  fellow: /^(man|boy|dude|lord)$/,
}
