import { quote } from '../syntax.ts'
import { findFiles } from './file-types.ts'

export const CACHE_FOR_GOOD = `
  expires max;
  gzip_static on;
  gzip_vary on;`

export function assetLocations(urls: string[], except?: string): string {
  const location = (url: string): string => `
    location ${quote(url)} {
      ${CACHE_FOR_GOOD}
      ${findFiles('$uri =404', except)}
    }`
  return urls.map(location).join('')
}
