const express = require('express')

const app = express()
app.get('/', (_request, response) => response.send('Hello\n'))
app.get('/up', (_request, response) => response.send(process.env.LOCKSTEP_RELEASE))

// No signal handling is needed: Lockstep ends this process only once its requests are done.
app.listen(process.env.PORT, '127.0.0.1')
