import { quote } from '../syntax.ts'
import { assetLocations } from './assets.ts'
import { findFiles } from './file-types.ts'
import { roomForHeaders } from './large-headers.ts'
import type { Template } from './template.ts'

export const proxy: Template = ({ assetUrls, hasPublicDir, uniqueName, upstream = '' }) => {
  // The error page is set only if it exists: a missing one would turn a 502 into a 404.
  const passToApp = `
    if (-f $document_root/500.html) { error_page 502 504 /500.html; }
    proxy_http_version 1.1;
    proxy_set_header Host $host;
    proxy_set_header X-Real-IP $remote_addr;
    proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
    proxy_set_header X-Forwarded-Host $host;
    proxy_set_header X-Forwarded-Proto $scheme;
    proxy_set_header Upgrade $http_upgrade;
    proxy_set_header Connection $${uniqueName};
    proxy_pass http://${uniqueName};`
  const filesFirst = `
    location / {
      expires epoch;
      ${findFiles('$uri $uri/index.html @app')}
    }
    location @app {
      ${passToApp}
    }`
  // With no public-dir the root is the app's source, which must not be served.
  const appOnly = `
    location / {
      ${passToApp}
    }`
  return {
    http: `
      upstream ${uniqueName} {
        server ${quote(upstream)} fail_timeout=0;
      }
      map $http_upgrade $${uniqueName} {
        default upgrade;
        "" close;
      }`,
    server: `
      client_max_body_size 100m;
      ${roomForHeaders('proxy')}
      ${hasPublicDir ? filesFirst : appOnly}
      location = /500.html { internal; }
      ${assetLocations(assetUrls)}`,
  }
}
