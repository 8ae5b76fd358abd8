/** What a post says about having finished something. `why` completes "..., but ___" where it is not plainly yes. */
export interface Stance {
  says: 'yes' | 'maybe' | 'no'
  why: string
}

export const YES: Stance = { says: 'yes', why: '' }
export const maybe = (why: string): Stance => ({ says: 'maybe', why })
export const no = (why: string): Stance => ({ says: 'no', why })

/** A claim is only as firm as its weakest link. */
export function weakest(...stances: Stance[]): Stance {
  return stances.find(({ says }) => says === 'no') ?? stances.find(({ says }) => says === 'maybe') ?? YES
}

export const SOMEONE_ELSE = no('it is said of someone else')
export const NOT_YET = no('the finishing is still to come')
export const DENIED = no('it is denied')
export const ASKED = no('it is a question')

export const UNEXPLAINED = maybe('the post does not say it outright')
export const PERHAPS_ANOTHER = maybe('it may be said of someone else')
export const PERHAPS_TO_COME = maybe('the finishing may be still to come')
export const PERHAPS_PART = maybe('only a part of the book, or something else, may be meant')
