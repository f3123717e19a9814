export const id = 534;
export const ids = [534];
export const modules = {

/***/ 9153:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   age: () => (/* reexport module object */ age_encryption__WEBPACK_IMPORTED_MODULE_1__),
/* harmony export */   bech32: () => (/* reexport safe */ _scure_base__WEBPACK_IMPORTED_MODULE_0__.I)
/* harmony export */ });
/* harmony import */ var _scure_base__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4929);
/* harmony import */ var age_encryption__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4846);
// One module, so that the bundle has one chunk for both packages.




/***/ })

};
