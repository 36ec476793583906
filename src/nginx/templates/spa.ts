import { assetLocations } from './assets.ts'
import type { Template } from './template.ts'

// A list, because a route such as /users/jo.smith has a dot too.
const FILE_ENDINGS =
  'm?js|css|map|json|wasm|webmanifest|txt|xml|pdf|png|jpe?g|gif|svg|ico|webp|avif|woff2?|[ot]tf|eot|mp[34]|webm'

export const singlePageApp: Template = ({ assetUrls }) => ({
  server: String.raw`
    location / {
      expires epoch;
      try_files $uri $uri/index.html @route;
    }
    location @route {
      if ($uri ~* "\.(?:${FILE_ENDINGS})$") { return 404; }
      expires epoch;
      try_files /index.html =404;
    }
    ${assetLocations(assetUrls)}`,
})
