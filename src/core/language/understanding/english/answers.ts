const set = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/))

/** Words that matter in the answer to a question, in lower case without apostrophes. */
export const ANSWERS = {
  yes: set(
    'yes yess yeah yea ya yep yup y aye yas correct right exactly indeed affirmative absolutely definitely sure bingo confirmed confirm',
  ),
  no: set('no nope nah naw n neither none nothing wrong incorrect negative cancel nevermind nvm'),
  all: set('both all each every everything'),
  first: set('former top'),
  last: set('last latter bottom final'),
  /** Before a choice, these leave it out of "all". */
  except: set('except but excluding minus bar'),
  /** These add nothing to a choice. */
  padding:
    set(`the a that thats this it its is was one ones number no nr num option choice book books title edition version by of them
    those these i ive im me mean meant did do have finished read done pick choose take want id ill like go with just only please pls plz thanks
    thank you thx ty cheers sorry oh ah um oops ok okay actually obviously course lol haha and also plus too as well for stamp be would
    on list in bot hi hey my so very much said already`),
}

export const YES_PHRASES =
  /^(i (did|have|sure did)|(thats|that is) (it|the one|me)|that one|it is|please do|go ahead|you got it|of course|ok|okay)( please| thanks| thank you)?$/
export const NO_PHRASES =
  /^(not (that|this|it)\b|never mind|forget it|(a )?different (one|book)|(something|someone) else|another (one|book))/
export const YES_SIGNS = /[👍✅✔☑✓👌💯]/u
export const NO_SIGNS = /[👎❌✖🚫]/u
