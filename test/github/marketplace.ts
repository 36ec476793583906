/** The one account that is known to have a name that the Action might take. */
const ACCOUNTS = ['lockstep']

/** What would keep an action.yml out of the Marketplace. */
export function marketplaceFaults({ name, description, branding }) {
  return [
    ACCOUNTS.includes(name.toLowerCase()) && 'an account has that name',
    description.length >= 125 && 'the description is too long',
    !(branding?.icon && branding?.color) && 'it has no branding',
  ].filter(Boolean)
}
