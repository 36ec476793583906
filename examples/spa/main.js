document.querySelector('main').textContent = `Hello from ${location.pathname}`
