export const id = 153;
export const ids = [153];
export const modules = {

/***/ 4558:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73091);

const id = (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .unfinishedRun */ .zZ)();
// Nearly every run has finished, so the engine is loaded only when there is work for it.
if (id) {
    const { finishRun } = await Promise.all(/* import() */[__webpack_require__.e(374), __webpack_require__.e(282), __webpack_require__.e(523)]).then(__webpack_require__.bind(__webpack_require__, 48523));
    await finishRun(id);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 73091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ recordEnd),
/* harmony export */   cv: () => (/* binding */ recordStart),
/* harmony export */   zZ: () => (/* binding */ unfinishedRun)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96251);

const NEVER_LOCKS = ['package', 'status', 'check'];
/** Call it before any host is touched. */
function recordStart(command, runId) {
    if (!NEVER_LOCKS.includes(command))
        save('run', runId);
}
function recordEnd(status) {
    save('status', status);
}
/** The id of the main step's run, if that may have left work on the hosts. */
function unfinishedRun() {
    const status = load('status');
    return status === undefined || status === 'split' ? load('run') : undefined;
}
function save(key, value) {
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)(key, value);
}
function load(key) {
    return ((0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)(key) || undefined);
}


/***/ })

};
