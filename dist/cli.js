#!/bin/sh
':' //; exec node -- "$0" "$@"
import { cli } from './index.js'

await cli()
