import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 4891:
/***/ ((__unused_webpack_module, exports) => {

/*! crc32.js (C) 2014-present SheetJS -- http://sheetjs.com */
/* vim: set ts=2: */
/*exported CRC32 */
var CRC32;
(function (factory) {
	/*jshint ignore:start */
	/*eslint-disable */
	if(typeof DO_NOT_EXPORT_CRC === 'undefined') {
		if(true) {
			factory(exports);
		} else {}
	} else {
		factory(CRC32 = {});
	}
	/*eslint-enable */
	/*jshint ignore:end */
}(function(CRC32) {
CRC32.version = '1.2.2';
/*global Int32Array */
function signed_crc_table() {
	var c = 0, table = new Array(256);

	for(var n =0; n != 256; ++n){
		c = n;
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		table[n] = c;
	}

	return typeof Int32Array !== 'undefined' ? new Int32Array(table) : table;
}

var T0 = signed_crc_table();
function slice_by_16_tables(T) {
	var c = 0, v = 0, n = 0, table = typeof Int32Array !== 'undefined' ? new Int32Array(4096) : new Array(4096) ;

	for(n = 0; n != 256; ++n) table[n] = T[n];
	for(n = 0; n != 256; ++n) {
		v = T[n];
		for(c = 256 + n; c < 4096; c += 256) v = table[c] = (v >>> 8) ^ T[v & 0xFF];
	}
	var out = [];
	for(n = 1; n != 16; ++n) out[n - 1] = typeof Int32Array !== 'undefined' ? table.subarray(n * 256, n * 256 + 256) : table.slice(n * 256, n * 256 + 256);
	return out;
}
var TT = slice_by_16_tables(T0);
var T1 = TT[0],  T2 = TT[1],  T3 = TT[2],  T4 = TT[3],  T5 = TT[4];
var T6 = TT[5],  T7 = TT[6],  T8 = TT[7],  T9 = TT[8],  Ta = TT[9];
var Tb = TT[10], Tc = TT[11], Td = TT[12], Te = TT[13], Tf = TT[14];
function crc32_bstr(bstr, seed) {
	var C = seed ^ -1;
	for(var i = 0, L = bstr.length; i < L;) C = (C>>>8) ^ T0[(C^bstr.charCodeAt(i++))&0xFF];
	return ~C;
}

function crc32_buf(B, seed) {
	var C = seed ^ -1, L = B.length - 15, i = 0;
	for(; i < L;) C =
		Tf[B[i++] ^ (C & 255)] ^
		Te[B[i++] ^ ((C >> 8) & 255)] ^
		Td[B[i++] ^ ((C >> 16) & 255)] ^
		Tc[B[i++] ^ (C >>> 24)] ^
		Tb[B[i++]] ^ Ta[B[i++]] ^ T9[B[i++]] ^ T8[B[i++]] ^
		T7[B[i++]] ^ T6[B[i++]] ^ T5[B[i++]] ^ T4[B[i++]] ^
		T3[B[i++]] ^ T2[B[i++]] ^ T1[B[i++]] ^ T0[B[i++]];
	L += 15;
	while(i < L) C = (C>>>8) ^ T0[(C^B[i++])&0xFF];
	return ~C;
}

function crc32_str(str, seed) {
	var C = seed ^ -1;
	for(var i = 0, L = str.length, c = 0, d = 0; i < L;) {
		c = str.charCodeAt(i++);
		if(c < 0x80) {
			C = (C>>>8) ^ T0[(C^c)&0xFF];
		} else if(c < 0x800) {
			C = (C>>>8) ^ T0[(C ^ (192|((c>>6)&31)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|(c&63)))&0xFF];
		} else if(c >= 0xD800 && c < 0xE000) {
			c = (c&1023)+64; d = str.charCodeAt(i++)&1023;
			C = (C>>>8) ^ T0[(C ^ (240|((c>>8)&7)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|((c>>2)&63)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|((d>>6)&15)|((c&3)<<4)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|(d&63)))&0xFF];
		} else {
			C = (C>>>8) ^ T0[(C ^ (224|((c>>12)&15)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|((c>>6)&63)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|(c&63)))&0xFF];
		}
	}
	return ~C;
}
CRC32.table = T0;
// $FlowIgnore
CRC32.bstr = crc32_bstr;
// $FlowIgnore
CRC32.buf = crc32_buf;
// $FlowIgnore
CRC32.str = crc32_str;
}));


/***/ }),

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(7837);


/***/ }),

/***/ 7837:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var net = __nccwpck_require__(9278);
var tls = __nccwpck_require__(4756);
var http = __nccwpck_require__(8611);
var https = __nccwpck_require__(5692);
var events = __nccwpck_require__(4434);
var assert = __nccwpck_require__(2613);
var util = __nccwpck_require__(9023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
exports.debug = debug; // for test


/***/ }),

/***/ 218:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7202);

await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .e)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7202:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/core.js
var core_namespaceObject = {};
__nccwpck_require__.r(core_namespaceObject);
__nccwpck_require__.d(core_namespaceObject, {
  ExitCode: () => (ExitCode),
  addPath: () => (addPath),
  debug: () => (debug),
  endGroup: () => (endGroup),
  error: () => (error),
  exportVariable: () => (exportVariable),
  getBooleanInput: () => (getBooleanInput),
  getIDToken: () => (getIDToken),
  getInput: () => (getInput),
  getMultilineInput: () => (getMultilineInput),
  getState: () => (getState),
  group: () => (group),
  info: () => (info),
  isDebug: () => (isDebug),
  markdownSummary: () => (markdownSummary),
  notice: () => (notice),
  platform: () => (platform_namespaceObject),
  saveState: () => (saveState),
  setCommandEcho: () => (setCommandEcho),
  setFailed: () => (setFailed),
  setOutput: () => (setOutput),
  setSecret: () => (setSecret),
  startGroup: () => (startGroup),
  summary: () => (summary),
  toPlatformPath: () => (toPlatformPath),
  toPosixPath: () => (toPosixPath),
  toWin32Path: () => (toWin32Path),
  warning: () => (warning)
});

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(770);
// EXTERNAL MODULE: ./src/github/undici-on-demand.ts
var undici_on_demand = __nccwpck_require__(9305);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new undici_on_demand.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_namespaceObject.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(3193);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var io_util_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return io_util_awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_namespaceObject.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: ./src/base/failure.ts
const UNCHANGED = 'Nothing was changed.';
const FREE_SPACE = 'Free some disk space and run again.';
/** A reason to stop. The message gives cause, place and way out; `state` says how things were left. */
class Failure extends Error {
    state;
    constructor(message, state = UNCHANGED) {
        super(message);
        this.state = state;
    }
    get changedSomething() {
        return this.state !== UNCHANGED;
    }
}
/** A mistake in what the user wrote: an input, a flag or a conf file. */
class BadInput extends Failure {
}
/** Runs a parser, and puts the place that it was reading in front of its complaint. */
function reading(place, parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof BadInput ? new BadInput(`${place}: ${error.message}`) : error;
    }
}
function property(value, name) {
    return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}
function errorCode(error) {
    return property(error, 'code');
}
function messageOf(error) {
    const message = property(error, 'message');
    return typeof message === 'string' ? message : String(error);
}
/** The whole story of an error, for the user. */
function explain(error) {
    if (error instanceof Failure)
        return `${error.message} ${error.state}`.trim();
    // An error that nobody foresaw may have come before or after a change, but changes are all or nothing.
    const wayOut = ['ENOSPC', 'EDQUOT'].includes(String(errorCode(error))) ? ` ${FREE_SPACE}` : '';
    return `${messageOf(error)}.${wayOut} No branch was left half changed.`;
}

;// CONCATENATED MODULE: ./src/base/observer.ts
/** Ticks come by the thousand. The first waits too, so that a short step shows none. */
function atMostEvery(seconds, show) {
    let last = performance.now();
    return (message) => {
        if (performance.now() - last < seconds * 1000)
            return;
        last = performance.now();
        show(message);
    };
}

;// CONCATENATED MODULE: ./src/base/words.ts
function figure(amount) {
    return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}
function count(amount, noun, plural = `${noun}s`) {
    return `${figure(amount)} ${amount === 1 ? noun : plural}`;
}
/** "a, b and c", or "a, b and 7 more" past `most`. */
function listOf(items, most = 8) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : [...items];
    const last = shown.pop() ?? '';
    return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}
function shorten(text, most) {
    // A cut through an emoji would leave half a surrogate pair.
    return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
function quote(text) {
    return JSON.stringify(shorten(text, 100));
}
function shortId(id) {
    return id.slice(0, 10);
}
function byteSize(bytes) {
    if (bytes < 1024)
        return count(bytes, 'byte');
    return bytes < 2 ** 20 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
/** A length of time in its two largest units, such as "2 days 3 hours". */
function elapsed(seconds) {
    const parts = [];
    let rest = Math.abs(seconds);
    for (const [unit, size] of Object.entries({ day: 86_400, hour: 3600, minute: 60, second: 1 })) {
        const amount = Math.floor(rest / size);
        if (amount > 0 || parts.length > 0)
            parts.push(amount > 0 ? count(amount, unit) : '');
        rest %= size;
    }
    return parts.slice(0, 2).join(' ').trim() || '0 seconds';
}
function isoTime(seconds) {
    return new Date(seconds * 1000).toISOString().replace('.000Z', 'Z');
}
function secondsOf(iso) {
    return Date.parse(iso) / 1000;
}
/** Makes any text one word without separators, for a line of a stored format. */
function escapeWord(text) {
    return text.replace(/[\0- %,;\x7f-\xff]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
function unescapeWord(word) {
    return word.replace(/%([0-9a-f]{2})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

;// CONCATENATED MODULE: ./src/base/secrets.ts
const secrets = new Set();
// Shorter values would black out ordinary words.
const SHORTEST_SECRET = 8;
const URL_CREDENTIALS = /(:\/\/)[^\s/]+@/g;
const AGE_KEY = /AGE-SECRET-KEY-(PQ-)?1[a-z0-9]{8,}/gi;
function registerSecret(value) {
    if (value !== undefined && value.length >= SHORTEST_SECRET)
        secrets.add(value);
}
/** Takes known secrets, age keys, and whatever stands before the `@` of a URL, out of a text. */
function redact(text) {
    let clean = text.includes('://') ? text.replace(URL_CREDENTIALS, '$1') : text;
    for (const secret of secrets)
        clean = clean.replaceAll(secret, '***');
    return clean.replace(AGE_KEY, '***');
}

;// CONCATENATED MODULE: ./src/github/urls.ts

const GITHUB_COM = 'https://github.com';
/** Where GitHub and its API are. Runners set both variables; elsewhere the second follows from the first. */
function gitHubUrls(env) {
    const read = (name) => {
        const url = env[name]?.trim().replace(/\/+$/, '');
        if (!url)
            return undefined;
        if (/^https?:\/\//.test(url) && URL.canParse(url))
            return url;
        throw new BadInput(`${name} is not a URL such as https://github.example.com.`);
    };
    const serverUrl = read('GITHUB_SERVER_URL') ?? GITHUB_COM;
    const { hostname } = new URL(serverUrl);
    const isHosted = hostname === 'github.com' || hostname.endsWith('.ghe.com');
    return {
        serverUrl,
        apiUrl: read('GITHUB_API_URL') ?? (isHosted ? `https://api.${hostname}` : `${serverUrl}/api/v3`),
    };
}

;// CONCATENATED MODULE: ./node_modules/temporal-polyfill/chunks/root.js
const root_NativeTemporal = globalThis.Temporal;



;// CONCATENATED MODULE: ./node_modules/temporal-utils/dist/errorMessages.js
// Low-Level
const expectedPositive = (entityName, num) => `Non-positive ${entityName}: ${num}`;
const expectedFinite = (entityName, num) => `Non-finite ${entityName}: ${num}`;
const forbiddenBigIntToNumber = (entityName) => `Cannot convert bigint to ${entityName}`;
const invalidObject = 'Invalid object';
const numberOutOfRange = (entityName, val, min, max) => invalidEntity(entityName, val) + `; must be between ${min}-${max}`;
// Entity/Fields/Bags
const invalidEntity = (fieldName, val) => `Invalid ${fieldName}: ${val}`;
// Calendar
const unsupportedWeekNumbers = 'Calendar week operations forbidden';
// Rounding
const nonOneRoundingIncrement = 'Non-1 roundingIncrement not allowed';
// Options
const invalidOverflowOption = 'Invalid overflow option';

;// CONCATENATED MODULE: ./node_modules/temporal-utils/dist/utils.js

const nanoInMicro = 1_000;
const nanoInMilli = 1_000_000;
const nanoInSec = 1_000_000_000;
const nanoInMinute = 60_000_000_000;
const nanoInHour = 3_600_000_000_000;
function normalizeOptions(options) {
    if (options === undefined) {
        return Object.create(null);
    }
    return requireObjectLike(options);
}
function toFiniteNumber(arg, entityName = 'number') {
    if (typeof arg === 'bigint') {
        throw new TypeError(forbiddenBigIntToNumber(entityName));
    }
    arg = Number(arg);
    if (!Number.isFinite(arg)) {
        throw new RangeError(expectedFinite(entityName, arg));
    }
    return arg;
}
function utils_toIntegerWithTrunc(arg, entityName) {
    return Math.trunc(toFiniteNumber(arg, entityName)) || 0; // ensure no -0
}
function utils_toPositiveIntegerWithTruncation(arg, entityName) {
    return requireNumberIsPositive(utils_toIntegerWithTrunc(arg, entityName), entityName);
}
/*
Already known to be number.
*/
function requireNumberIsPositive(num, entityName = 'number') {
    if (num <= 0) {
        throw new RangeError(expectedPositive(entityName, num));
    }
    return num;
}
/*
min/max are inclusive
*/
function constrainToRange(num, min, max) {
    return Math.min(Math.max(num, min), max);
}
function isObjectLike(arg) {
    return arg !== null && (typeof arg === 'object' || typeof arg === 'function');
}
function requireObjectLike(arg) {
    if (!isObjectLike(arg)) {
        throw new TypeError(invalidObject);
    }
    return arg;
}
// Options-bag-parsing-adjacent
// ----------------------------
/*
Already known to be number
*/
function normalizeNumberInRange(num, min, max, // inclusive
options) {
    const clamped = constrainToRange(num, min, max);
    if (normalizeOverflow(options) === 'reject' && num !== clamped) {
        throw new RangeError(errorMessages.numberOutOfRange('number', num, min, max));
    }
    return clamped;
}
/*
Match Temporal's field overflow shape without depending on the polyfill's
internal option readers. Undefined defaults to constrain; explicit reject asks
for exact in-range input.
*/
function normalizeOverflow(options) {
    options = normalizeOptions(options);
    const overflow = options.overflow;
    if (overflow === undefined) {
        return 'constrain';
    }
    if (overflow === 'constrain' || overflow === 'reject') {
        return overflow;
    }
    throw new RangeError(errorMessages.invalidOverflowOption);
}

;// CONCATENATED MODULE: ./node_modules/temporal-polyfill/chunks/internal.js






const internal_invalidEntity = invalidEntity;

const internal_unsupportedWeekNumbers = unsupportedWeekNumbers;

const missingField = fieldName => `Missing ${fieldName}`;

const invalidBag = "Invalid bag";

const invalidChoice = (fieldName, val, choiceMap) => invalidEntity(fieldName, val) + "; must be " + Object.keys(choiceMap).join();

const forbiddenValueOf = "Cannot use valueOf";

const invalidCallingContext = "Invalid calling context";

const missingYear = allowEra => "Missing year" + (allowEra ? "/era/eraYear" : "");

const invalidLeapMonth = "Invalid leap month";

const invalidCalendar = calendarId => invalidEntity("Calendar", calendarId);

const exoticCalendarRequired = (calendarId, remedy) => `Unknown calendar ${calendarId}; might need ${remedy}`;

const invalidTimeZone = calendarId => invalidEntity("TimeZone", calendarId);

const outOfBoundsDate = "Out-of-bounds date";

const invalidRelativeTo = arg => internal_invalidEntity("relativeTo", arg);

const failedParse = s => `Cannot parse: ${s}`;

const invalidFormatType = branding => `Cannot format ${branding}`;

const mismatchingFormatTypes = "Mismatching types for formatting";

const internal_constrainToRange = constrainToRange;

const internal_isObjectLike = isObjectLike;

function throwRangeError(message) {
  throw new RangeError(message);
}

function throwTypeError(message) {
  throw new TypeError(message);
}

function clampProp(props, propName, min, max, overflow) {
  return clampEntity(propName, ((props, propName) => {
    const propVal = props[propName];
    return void 0 === propVal && throwTypeError(missingField(propName)), propVal;
  })(props, propName), min, max, overflow);
}

function clampEntity(entityName, num, min, max, overflow, choices) {
  const clamped = internal_constrainToRange(num, min, max);
  return overflow && num !== clamped && throwRangeError(((entityName, val, min, max, choices) => choices ? numberOutOfRange(entityName, choices[val], choices[min], choices[max]) : numberOutOfRange(entityName, val, min, max))(entityName, num, min, max, choices)), 
  clamped;
}

function memoize(generator, MapClass = Map, maxSize = 1e4) {
  const map = new MapClass;
  return (key, ...otherArgs) => {
    if (map.has(key)) {
      return map.get(key);
    }
    map.size >= maxSize && map.clear();
    const val = generator(key, ...otherArgs);
    return map.set(key, val), val;
  };
}

const createNameDescriptors = name => createPropDescriptors({
  name: name
}, 1);

const createPropDescriptors = (propVals, readonly) => mapProps(value => ({
  value: value,
  configurable: 1,
  writable: !readonly
}), propVals);

const createStringTagDescriptors = value => ({
  [Symbol.toStringTag]: {
    value: value,
    configurable: 1
  }
});

function mapProps(transformer, props) {
  const res = {};
  for (const propName in props) {
    res[propName] = transformer(props[propName], propName);
  }
  return res;
}

function zipPropsConst(propNames, propVal) {
  const res = {};
  for (const propName of propNames) {
    res[propName] = propVal;
  }
  return res;
}

function internal_createPropGetters(propNames) {
  const getters = {};
  for (const propName of propNames) {
    getters[propName] = slots => slots[propName];
  }
  return getters;
}

function pluckProps(propNames, props, dest = Object.create(null)) {
  for (const propName of propNames) {
    dest[propName] = props[propName];
  }
  return dest;
}

function allPropsEqual(propNames, props0, props1) {
  for (const propName of propNames) {
    if (props0[propName] !== props1[propName]) {
      return 0;
    }
  }
  return 1;
}

function zeroOutProps(propNames, clearUntilI, props) {
  const copy = {
    ...props
  };
  for (let i = 0; i < clearUntilI; i++) {
    copy[propNames[i]] = 0;
  }
  return copy;
}

function internal_bindArgs(f, ...boundArgs) {
  return (...dynamicArgs) => f(...boundArgs, ...dynamicArgs);
}

function identity(arg) {
  return arg;
}

function noop() {}

function capitalize(s) {
  return s[0].toUpperCase() + s.substring(1);
}

function sortStrings(...strss) {
  return [].concat(...strss).sort();
}

function createRegExp(meat) {
  return new RegExp(`^${meat}$`);
}

function parseSubsecNano(fracStr) {
  return parseInt(fracStr.padEnd(9, "0"));
}

function parseInt0(s) {
  return void 0 === s ? 0 : parseInt(s);
}

function padNumber(digits, num) {
  return String(num).padStart(digits, "0");
}

const padNumber2 = /*@__PURE__*/ internal_bindArgs(padNumber, 2);

function compareNumbers(a, b) {
  return Math.sign(a - b);
}

function compareBigInts(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

function divFloorBigInt(num, denom) {
  const whole = num / denom;
  return num % denom < 0n ? whole - 1n : whole;
}

function divModFloorBigInt(num, divisor) {
  const quotient = divFloorBigInt(num, divisor);
  return [ quotient, num - quotient * divisor ];
}

function divModFloor(num, divisor) {
  return [ Math.floor(num / divisor), modFloor(num, divisor) ];
}

function modFloor(num, divisor) {
  return (num % divisor + divisor) % divisor;
}

function divTrunc(num, divisor) {
  return Math.trunc(num / divisor) || 0;
}

function modTrunc(num, divisor) {
  return num % divisor || 0;
}

function fabricateNearHalfFraction(halfCompare, sign = 1) {
  return sign * (.5 + halfCompare / 5);
}

function hasHalf(num) {
  return .5 === Math.abs(num % 1);
}

const isoCalendarId = "iso8601";

const gregoryCalendarId = "gregory";

const gregoryEraOrigins = {
  "bce": -1,
  "ce": 0
};

function normalizeEraName(era) {
  const normalized = era.normalize("NFD").toLowerCase().replace(/[^a-z0-9]/g, "");
  return "bc" === normalized || "b" === normalized ? "bce" : "ad" === normalized || "a" === normalized ? "ce" : normalized;
}

const isoCalendarImpl = void 0;

const gregoryCalendarImpl = 0;

function getCalendarSlotId(calendar) {
  return calendar === isoCalendarImpl ? "iso8601" : 0 === calendar ? "gregory" : calendar.id;
}

const monthCodeRegExp = /^M(\d{2})(L?)$/;

function parseMonthCode(monthCode) {
  const m = monthCodeRegExp.exec(monthCode);
  return m || throwRangeError((monthCode => `Invalid monthCode: ${monthCode}`)(monthCode)), 
  [ parseInt(m[1]), Boolean(m[2]) ];
}

function formatMonthCode(monthCodeNumber, isLeapMonth) {
  return "M" + padNumber2(monthCodeNumber) + (isLeapMonth ? "L" : "");
}

function monthCodeNumberToMonth(monthCodeNumber, isLeapMonth, leapMonth) {
  return monthCodeNumber + (isLeapMonth || leapMonth && monthCodeNumber >= leapMonth ? 1 : 0);
}

function monthToMonthCodeNumber(month, leapMonth) {
  return month - (leapMonth && month >= leapMonth ? 1 : 0);
}

const unitNameMap = {
  nanosecond: 0,
  microsecond: 1,
  millisecond: 2,
  second: 3,
  minute: 4,
  hour: 5,
  day: 6,
  week: 7,
  month: 8,
  year: 9
};

const unitNamesAsc = /*@__PURE__*/ Object.keys(unitNameMap);

const milliInUtcDay = 864e5;

const internal_nanoInMicro = nanoInMicro;

const internal_nanoInMilli = nanoInMilli;

const internal_nanoInSec = nanoInSec;

const internal_nanoInMinute = nanoInMinute;

const internal_nanoInHour = nanoInHour;

const nanoInUtcDay = 864e11;

const unitNanoMap = [ 1, internal_nanoInMicro, internal_nanoInMilli, internal_nanoInSec, internal_nanoInMinute, internal_nanoInHour, nanoInUtcDay ];

const bigNanoInMicro = /*@__PURE__*/ BigInt(internal_nanoInMicro);

const bigNanoInMilli = /*@__PURE__*/ BigInt(internal_nanoInMilli);

const bigNanoInSec = /*@__PURE__*/ BigInt(internal_nanoInSec);

const bigNanoInMinute = /*@__PURE__*/ BigInt(internal_nanoInMinute);

const bigNanoInHour = /*@__PURE__*/ BigInt(internal_nanoInHour);

const bigNanoInUtcDay = /*@__PURE__*/ BigInt(nanoInUtcDay);

function divideNanoToNumber(numerator, denominator) {
  return Number((numerator << 256n) / denominator) / 2 ** 256;
}

const timeFieldNamesAsc = /*@__PURE__*/ unitNamesAsc.slice(0, 6);

const timeGetters = /*@__PURE__*/ internal_createPropGetters(timeFieldNamesAsc);

const yearFieldNamesAsc = [ "year" ];

const dayFieldNamesAsc = [ "day" ];

const calendarDateFieldNamesAsc = [ "day", "month", "year" ];

const offsetFieldNames = [ "offset" ];

const timeZoneFieldNames = [ "timeZone" ];

const eraYearFieldNames = [ "era", "eraYear" ];

const allYearFieldNames = [ "era", "eraYear", "year" ];

const monthFieldNames = [ "month", "monthCode" ];

const monthDayFieldNames = [ "day", "month", "monthCode" ];

const timeFieldNamesAlpha = /*@__PURE__*/ sortStrings(timeFieldNamesAsc);

const yearFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(eraYearFieldNames, yearFieldNamesAsc);

const yearMonthFieldNamesAlpha = /*@__PURE__*/ sortStrings(monthFieldNames, yearFieldNamesAsc);

const yearMonthFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(eraYearFieldNames, yearMonthFieldNamesAlpha);

const yearMonthCodeFieldNamesAlpha = /*@__PURE__*/ sortStrings([ "monthCode" ], yearFieldNamesAsc);

const yearMonthCodeFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(eraYearFieldNames, yearMonthCodeFieldNamesAlpha);

const monthCodeDayFieldNamesAlpha = /*@__PURE__*/ sortStrings(dayFieldNamesAsc, [ "monthCode" ]);

const dateFieldNamesAlpha = /*@__PURE__*/ sortStrings(dayFieldNamesAsc, yearMonthFieldNamesAlpha);

const dateFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(dayFieldNamesAsc, eraYearFieldNames, yearMonthFieldNamesAlpha);

const dateTimeFieldNamesAlpha = /*@__PURE__*/ sortStrings(dateFieldNamesAlpha, timeFieldNamesAsc);

const dateTimeFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(dateFieldNamesWithEraAlpha, timeFieldNamesAsc);

const dateTimeAndOffsetFieldNamesAlpha = /*@__PURE__*/ sortStrings(dateFieldNamesAlpha, timeFieldNamesAsc, offsetFieldNames);

const dateTimeAndOffsetFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(dateFieldNamesWithEraAlpha, timeFieldNamesAsc, offsetFieldNames);

const dateTimeAndZoneFieldNamesAlpha = /*@__PURE__*/ sortStrings(dateFieldNamesAlpha, timeFieldNamesAsc, offsetFieldNames, timeZoneFieldNames);

const dateTimeAndZoneFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(dateFieldNamesWithEraAlpha, timeFieldNamesAsc, offsetFieldNames, timeZoneFieldNames);

const yearMonthCodeDayFieldNamesAlpha = /*@__PURE__*/ sortStrings(dayFieldNamesAsc, yearMonthCodeFieldNamesAlpha);

const yearMonthCodeDayFieldNamesWithEraAlpha = /*@__PURE__*/ sortStrings(dayFieldNamesAsc, eraYearFieldNames, yearMonthCodeFieldNamesAlpha);

const timeFieldDefaults = /*@__PURE__*/ zipPropsConst(timeFieldNamesAsc, 0);

function validateTimeFields(timeFields) {
  return constrainTimeFields(timeFields, 1), timeFields;
}

const maxValues = {
  hour: 23,
  minute: 59,
  second: 59
};

function constrainTimeFields(timeFields, overflow) {
  const constrainedFields = {};
  for (const fieldName of timeFieldNamesAsc) {
    constrainedFields[fieldName] = clampEntity(fieldName, timeFields[fieldName], 0, maxValues[fieldName] || 999, overflow);
  }
  return constrainedFields;
}

function internal_timeFieldsToNano(timeFields) {
  return timeFieldsToSec(timeFields) * internal_nanoInSec + timeFieldsToSubsecNano(timeFields);
}

function timeFieldsToMilli(timeFields) {
  return 1e3 * timeFieldsToSec(timeFields) + timeFields.millisecond;
}

function timeFieldsToSec(timeFields) {
  return 3600 * timeFields.hour + 60 * timeFields.minute + timeFields.second;
}

function timeFieldsToSubsecNano(timeFields) {
  return timeFields.millisecond * internal_nanoInMilli + timeFields.microsecond * internal_nanoInMicro + timeFields.nanosecond;
}

function nanoToTimeAndDay(nano) {
  const [dayDelta, timeNano] = divModFloor(nano, nanoInUtcDay);
  return [ nanoToTimeFields(timeNano), dayDelta ];
}

function nanoToTimeFields(timeNano) {
  const [timeMilli, nanoAfterMilli] = divModFloor(timeNano, internal_nanoInMilli);
  const [microsecond, nanosecond] = divModFloor(nanoAfterMilli, internal_nanoInMicro);
  return milliToTimeFields(timeMilli, microsecond, nanosecond);
}

function milliToTimeFields(timeMilli, microsecond = 0, nanosecond = 0) {
  const [hour, milliAfterHour] = divModFloor(timeMilli, 36e5);
  const [minute, milliAfterMinute] = divModFloor(milliAfterHour, 6e4);
  const [second, millisecond] = divModFloor(milliAfterMinute, 1e3);
  return {
    hour: hour,
    minute: minute,
    second: second,
    millisecond: millisecond,
    microsecond: microsecond,
    nanosecond: nanosecond
  };
}

function epochNanoToSecMod(epochNano) {
  const [epochSec, nano] = divModFloorBigInt(epochNano, bigNanoInSec);
  return [ Number(epochSec), Number(nano) ];
}

function epochNanoToMilli(epochNano) {
  return Number(divFloorBigInt(epochNano, bigNanoInMilli));
}

function internal_isoDateTimeToEpochNano(isoDateTime) {
  return internal_isoDateToEpochNano(isoDateTime) + BigInt(internal_timeFieldsToNano(isoDateTime));
}

function isoDateTimeToEpochMilli(isoDateTime) {
  return isoDateToEpochMilli(isoDateTime) + timeFieldsToMilli(isoDateTime);
}

function internal_isoDateToEpochNano(isoDate) {
  return BigInt(isoDateToEpochDays(isoDate)) * bigNanoInUtcDay;
}

function isoDateToEpochMilli(isoDate) {
  return 864e5 * isoDateToEpochDays(isoDate);
}

function isoDateToEpochDays(isoDate) {
  return isoPartsToEpochDays(isoDate.year, isoDate.month, isoDate.day);
}

function isoPartsToEpochDays(isoYear, isoMonth = 1, isoDay = 1) {
  const monthIndex = isoMonth - 1;
  return isoYear += Math.floor(monthIndex / 12), isoMonth = modFloor(monthIndex, 12), 
  Date.UTC(isoYear % 400 - 400, isoMonth, 0) / 864e5 + 146097 * (divTrunc(isoYear, 400) + 1) + isoDay;
}

function epochNanoToIsoDateTime(epochNano) {
  const [epochDays, nanoAfterDay] = divModFloorBigInt(epochNano, bigNanoInUtcDay);
  return {
    ...epochDaysToIsoDate(Number(epochDays)),
    ...nanoToTimeFields(Number(nanoAfterDay))
  };
}

function epochMilliToIsoDateTime(epochMilli, microsecond = 0, nanosecond = 0) {
  const [epochDays, milliAfterDay] = divModFloor(epochMilli, 864e5);
  return {
    ...epochDaysToIsoDate(epochDays),
    ...milliToTimeFields(milliAfterDay, microsecond, nanosecond)
  };
}

function epochDaysToIsoDate(epochDays) {
  const legacyDate = new Date(864e5 * modFloor(epochDays, 146097));
  return {
    year: legacyDate.getUTCFullYear() + 400 * Math.floor(epochDays / 146097),
    month: legacyDate.getUTCMonth() + 1,
    day: legacyDate.getUTCDate()
  };
}

function diffEpochMilliDays(epochMilli0, epochMilli1) {
  return Math.trunc((epochMilli1 - epochMilli0) / 864e5);
}

const isoEpochOriginYear = 1970;

const isoEpochFirstLeapYear = 1972;

const isoMonthsInYear = 12;

function computeIsoMonthCodeParts(month) {
  return [ month, 0 ];
}

function computeIsoYearMonthFieldsForMonthDay(monthCodeNumber, isLeapMonth) {
  if (!isLeapMonth) {
    return {
      year: 1972,
      month: monthCodeNumber
    };
  }
}

function computeIsoFieldsFromParts(year, month, day) {
  return {
    year: year,
    month: month,
    day: day
  };
}

function computeIsoDaysInMonth(year, month) {
  switch (month) {
   case 2:
    return computeIsoInLeapYear(year) ? 29 : 28;

   case 4:
   case 6:
   case 9:
   case 11:
    return 30;
  }
  return 31;
}

function computeIsoDaysInYear(year) {
  return computeIsoInLeapYear(year) ? 366 : 365;
}

function computeIsoInLeapYear(year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

function addIsoMonths(year, month, monthDelta) {
  return year += divTrunc(monthDelta, 12), (month += modTrunc(monthDelta, 12)) < 1 ? (year--, 
  month += 12) : month > 12 && (year++, month -= 12), {
    year: year,
    month: month
  };
}

function diffIsoMonthSlots(year0, month0, year1, month1) {
  return 12 * (year1 - year0) + month1 - month0;
}

function computeIsoDayOfWeek(isoDate) {
  return modFloor(isoPartsToEpochDays(isoDate.year, isoDate.month, isoDate.day) + 4, 7) || 7;
}

function computeIsoDayOfYear(isoDate) {
  return isoPartsToEpochDays(isoDate.year, isoDate.month, isoDate.day) - isoPartsToEpochDays(isoDate.year) + 1;
}

function computeIsoWeekFields(isoDate) {
  let yearOfWeek = isoDate.year;
  let weekOfYear = Math.floor((computeIsoDayOfYear(isoDate) - computeIsoDayOfWeek(isoDate) + 10) / 7);
  let weeksInYear = computeIsoWeeksInYear(yearOfWeek);
  return weekOfYear < 1 ? weekOfYear = weeksInYear = computeIsoWeeksInYear(--yearOfWeek) : weekOfYear > weeksInYear && (weekOfYear = 1, 
  weeksInYear = computeIsoWeeksInYear(++yearOfWeek)), {
    weekOfYear: weekOfYear,
    yearOfWeek: yearOfWeek,
    De: weeksInYear
  };
}

function computeIsoWeeksInYear(year) {
  const y0DayOfWeek = computeIsoDayOfWeek({
    year: year,
    month: 1,
    day: 1
  });
  return 4 === y0DayOfWeek || 3 === y0DayOfWeek && computeIsoInLeapYear(year) ? 53 : 52;
}

function computeGregoryEraFields({year: year}) {
  return year < 1 ? {
    era: "bce",
    eraYear: 1 - year
  } : {
    era: "ce",
    eraYear: year
  };
}

function validateIsoDateTimeFields(isoDateTime) {
  return validateIsoDateFields(isoDateTime), validateTimeFields(isoDateTime);
}

function validateIsoDateFields(isoInternals) {
  return constrainIsoDateFields(isoInternals, 1), isoInternals;
}

function constrainIsoDateFields(isoDate, overflow) {
  const {year: year} = isoDate;
  const month = clampProp(isoDate, "month", 1, 12, overflow);
  return {
    year: year,
    month: month,
    day: clampProp(isoDate, "day", 1, computeIsoDaysInMonth(year, month), overflow)
  };
}

function computeCalendarDateFields(calendar, isoDate) {
  return calendar ? calendar.ae(isoDate) : isoDate;
}

function computeCalendarMonthCodeParts(calendar, year, month) {
  return calendar ? calendar.L(year, month) : computeIsoMonthCodeParts(month);
}

function computeCalendarEraFields(calendar, isoDate) {
  return 0 === calendar ? computeGregoryEraFields(isoDate) : calendar && calendar.h?.(isoDate) || {};
}

function computeCalendarIsoFieldsFromParts(calendar, year, month, day) {
  return calendar ? calendar.de(year, month, day) : computeIsoFieldsFromParts(year, month, day);
}

function computeCalendarMonthsInYearForYear(calendar, year) {
  return calendar ? calendar.j(year) : 12;
}

function computeCalendarDaysInMonthForYearMonth(calendar, year, month) {
  return calendar ? calendar.o(year, month) : computeIsoDaysInMonth(year, month);
}

function computeCalendarMonthCode(calendar, isoDate) {
  const {year: year, month: month} = computeCalendarDateFields(calendar, isoDate);
  const [monthCodeNumber, isLeapMonth] = computeCalendarMonthCodeParts(calendar, year, month);
  return formatMonthCode(monthCodeNumber, isLeapMonth);
}

function computeCalendarInLeapYear(calendar, isoDate) {
  const {year: year} = computeCalendarDateFields(calendar, isoDate);
  return calendar ? calendar.p(year) : computeIsoInLeapYear(year);
}

function computeCalendarMonthsInYear(calendar, isoDate) {
  const {year: year} = computeCalendarDateFields(calendar, isoDate);
  return computeCalendarMonthsInYearForYear(calendar, year);
}

function computeCalendarDaysInMonth(calendar, isoDate) {
  const {year: year, month: month} = computeCalendarDateFields(calendar, isoDate);
  return computeCalendarDaysInMonthForYearMonth(calendar, year, month);
}

function computeCalendarDaysInYear(calendar, isoDate) {
  const {year: year} = computeCalendarDateFields(calendar, isoDate);
  return calendar ? calendar.i(year) : computeIsoDaysInYear(year);
}

function computeCalendarDayOfYear(calendar, isoDate) {
  if (!calendar) {
    return computeIsoDayOfYear(isoDate);
  }
  const {year: year} = computeCalendarDateFields(calendar, isoDate);
  const yearStartIsoDate = computeCalendarIsoFieldsFromParts(calendar, year, 1, 1);
  return isoDateToEpochDays(isoDate) - isoDateToEpochDays(yearStartIsoDate) + 1;
}

function computeCalendarWeekOfYear(calendar, isoDate) {
  return calendar === isoCalendarImpl ? computeIsoWeekFields(isoDate).weekOfYear : void 0;
}

function computeCalendarYearOfWeek(calendar, isoDate) {
  return calendar === isoCalendarImpl ? computeIsoWeekFields(isoDate).yearOfWeek : void 0;
}

const durationFieldNamesAsc = /*@__PURE__*/ unitNamesAsc.map(unitName => unitName + "s");

const durationGetters = /*@__PURE__*/ internal_createPropGetters(durationFieldNamesAsc);

const durationFieldNamesAlpha = /*@__PURE__*/ sortStrings(durationFieldNamesAsc);

const durationTimeFieldNamesAsc = /*@__PURE__*/ durationFieldNamesAsc.slice(0, 6);

const durationDateFieldNamesAsc = /*@__PURE__*/ durationFieldNamesAsc.slice(6);

const durationCalendarFieldNamesAsc = /*@__PURE__*/ durationDateFieldNamesAsc.slice(1);

const durationFieldDefaults = /*@__PURE__*/ zipPropsConst(durationFieldNamesAsc, 0);

const durationTimeFieldDefaults = /*@__PURE__*/ zipPropsConst(durationTimeFieldNamesAsc, 0);

const clearDurationFields = /*@__PURE__*/ internal_bindArgs(zeroOutProps, durationFieldNamesAsc);

function requirePropDefined(optionName, optionVal) {
  return null == optionVal && throwRangeError(missingField(optionName)), optionVal;
}

const requireString = /*@__PURE__*/ internal_bindArgs(requireType, "string");

function requireType(typeName, arg, entityName = typeName) {
  return typeof arg !== typeName && throwTypeError(internal_invalidEntity(entityName, arg)), 
  arg;
}

function requireNumberIsInteger(num, entityName = "number") {
  return Number.isInteger(num) || throwRangeError(((entityName, num) => `Non-integer ${entityName}: ${num}`)(entityName, num)), 
  num || 0;
}

function internal_toString(arg) {
  return "symbol" == typeof arg && throwTypeError("Cannot convert Symbol to string"), 
  String(arg);
}

function toPrimitiveWithStringHint(arg) {
  if (!isObjectLike(arg)) {
    return arg;
  }
  const exoticToPrimitive = arg[Symbol.toPrimitive];
  if (null != exoticToPrimitive) {
    "function" != typeof exoticToPrimitive && throwTypeError();
    const primitive = Reflect.apply(exoticToPrimitive, arg, [ "string" ]);
    return isObjectLike(primitive) && throwTypeError(), primitive;
  }
  return Date.prototype[Symbol.toPrimitive].call(arg, "string");
}

function toBigInt(bi) {
  return "boolean" == typeof bi ? BigInt(bi ? 1 : 0) : "string" == typeof bi ? BigInt(bi) : ("bigint" != typeof bi && throwTypeError(`Invalid bigint: ${bi}`), 
  bi);
}

function internal_toStrictInteger(arg, entityName) {
  return requireNumberIsInteger(toFiniteNumber(arg, entityName), entityName);
}

const smallestUnitStr = "smallestUnit";

const overflowMap = {
  constrain: 0,
  reject: 1
};

const epochDisambigMap = {
  compatible: 0,
  reject: 1,
  earlier: 2,
  later: 3
};

const offsetDisambigMap = {
  reject: 0,
  use: 1,
  prefer: 2,
  ignore: 3
};

const calendarDisplayMap = {
  auto: 0,
  never: 1,
  critical: 2,
  always: 3
};

const timeZoneDisplayMap = {
  auto: 0,
  never: 1,
  critical: 2
};

const offsetDisplayMap = {
  auto: 0,
  never: 1
};

const roundingModeMap = {
  floor: 0,
  halfFloor: 1,
  ceil: 2,
  halfCeil: 3,
  trunc: 4,
  halfTrunc: 5,
  expand: 6,
  halfExpand: 7,
  halfEven: 8
};

const roundingModeFuncs = [ Math.floor, num => hasHalf(num) ? Math.floor(num) : Math.round(num), Math.ceil, num => hasHalf(num) ? Math.ceil(num) : Math.round(num), Math.trunc, num => hasHalf(num) ? Math.trunc(num) || 0 : Math.round(num), num => num < 0 ? Math.floor(num) : Math.ceil(num), num => Math.sign(num) * Math.round(Math.abs(num)) || 0, num => hasHalf(num) ? (num = Math.trunc(num) || 0) + num % 2 : Math.round(num) ];

const directionMap = {
  previous: -1,
  next: 1
};

function coerceRoundingIncInteger(options) {
  const roundingInc = options.roundingIncrement;
  if (void 0 === roundingInc) {
    return 1;
  }
  const integer = utils_toIntegerWithTrunc(roundingInc, "roundingIncrement");
  return (integer < 1 || integer > 10 ** 9) && throwRangeError(internal_invalidEntity("roundingIncrement", integer)), 
  integer;
}

function coerceFractionalSecondDigits(options) {
  let subsecDigits = options.fractionalSecondDigits;
  if (void 0 !== subsecDigits) {
    if ("number" != typeof subsecDigits) {
      if ("auto" === internal_toString(subsecDigits)) {
        return;
      }
      throwRangeError(internal_invalidEntity("fractionalSecondDigits", subsecDigits));
    }
    subsecDigits = clampEntity("fractionalSecondDigits", Math.floor(subsecDigits), 0, 9, 1);
  }
  return subsecDigits;
}

function coerceUnitOption(optionName, options, minUnit = 0, ensureDefined) {
  let unitStr = options[optionName];
  if (void 0 === unitStr) {
    return ensureDefined ? minUnit : void 0;
  }
  if (unitStr = internal_toString(unitStr), "auto" === unitStr) {
    return ensureDefined ? minUnit : null;
  }
  let unit = unitNameMap[unitStr];
  return void 0 === unit && (unit = durationFieldNamesAsc.indexOf(unitStr)), unit < 0 && throwRangeError(invalidChoice(optionName, unitStr, unitNameMap)), 
  unit;
}

function coerceChoiceOption(optionName, enumNameMap, options, defaultChoice = 0) {
  const enumArg = options[optionName];
  if (void 0 === enumArg) {
    return defaultChoice;
  }
  const enumStr = internal_toString(enumArg);
  const enumNum = enumNameMap[enumStr];
  return void 0 === enumNum && throwRangeError(invalidChoice(optionName, enumStr, enumNameMap)), 
  enumNum;
}

const coerceSmallestUnit = /*@__PURE__*/ internal_bindArgs(coerceUnitOption, smallestUnitStr);

const coerceLargestUnit = /*@__PURE__*/ internal_bindArgs(coerceUnitOption, "largestUnit");

const coerceTotalUnit = /*@__PURE__*/ internal_bindArgs(coerceUnitOption, "unit");

const coerceOverflow = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "overflow", overflowMap);

const coerceEpochDisambig = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "disambiguation", epochDisambigMap);

const coerceOffsetDisambig = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "offset", offsetDisambigMap);

const coerceCalendarDisplay = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "calendarName", calendarDisplayMap);

const coerceTimeZoneDisplay = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "timeZoneName", timeZoneDisplayMap);

const coerceOffsetDisplay = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "offset", offsetDisplayMap);

const coerceRoundingMode = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "roundingMode", roundingModeMap);

const coerceDirection = /*@__PURE__*/ internal_bindArgs(coerceChoiceOption, "direction", directionMap);

function normalizeOptionsOrString(options, optionName) {
  return "string" == typeof options ? ((optionName, optionVal) => {
    const res = Object.create(null);
    return res[optionName] = optionVal, res;
  })(optionName, options) : requireObjectLike(options);
}

function validateRoundingInc(roundingInc, smallestUnit, allowManyLargeUnits, solarMode) {
  const upUnitNano = solarMode ? nanoInUtcDay : unitNanoMap[smallestUnit + 1];
  if (upUnitNano) {
    const incNano = roundingInc * unitNanoMap[smallestUnit];
    (upUnitNano % incNano || !solarMode && incNano === upUnitNano) && throwRangeError(internal_invalidEntity("roundingIncrement", roundingInc));
  } else {
    !allowManyLargeUnits && roundingInc > 1 && throwRangeError(internal_invalidEntity("roundingIncrement", roundingInc));
  }
  return roundingInc;
}

function validateUnitRange(optionName, unit, minUnit, maxUnit) {
  return null != unit && clampEntity(optionName, unit, minUnit, maxUnit, 1, unitNamesAsc), 
  unit;
}

function checkLargestSmallestUnit(largestUnit, smallestUnit) {
  smallestUnit > largestUnit && throwRangeError("smallestUnit > largestUnit");
}

function refineDiffOptions(roundingModeInvert, options, defaultLargestUnit, maxUnit = 9, minUnit = 0, defaultRoundingMode = 4) {
  options = normalizeOptions(options);
  let largestUnit = coerceLargestUnit(options, minUnit);
  let roundingInc = coerceRoundingIncInteger(options);
  let roundingMode = coerceRoundingMode(options, defaultRoundingMode);
  let smallestUnit = coerceSmallestUnit(options, minUnit, 1);
  return largestUnit = validateUnitRange("largestUnit", largestUnit, minUnit, maxUnit), 
  smallestUnit = validateUnitRange(smallestUnitStr, smallestUnit, minUnit, maxUnit), 
  null == largestUnit ? largestUnit = Math.max(defaultLargestUnit, smallestUnit) : checkLargestSmallestUnit(largestUnit, smallestUnit), 
  roundingInc = validateRoundingInc(roundingInc, smallestUnit, 1), roundingModeInvert && (roundingMode = (roundingMode => roundingMode < 4 ? (roundingMode + 2) % 4 : roundingMode)(roundingMode)), 
  [ largestUnit, smallestUnit, roundingInc, roundingMode ];
}

function refineRoundingOptions(options, maxUnit = 6, solarMode) {
  let roundingInc = coerceRoundingIncInteger(options = normalizeOptionsOrString(options, smallestUnitStr));
  const roundingMode = coerceRoundingMode(options, 7);
  let smallestUnit = coerceSmallestUnit(options);
  return smallestUnit = requirePropDefined(smallestUnitStr, smallestUnit), smallestUnit = validateUnitRange(smallestUnitStr, smallestUnit, 0, maxUnit), 
  roundingInc = validateRoundingInc(roundingInc, smallestUnit, void 0, solarMode), 
  [ smallestUnit, roundingInc, roundingMode ];
}

function internal_refineUnitDiffOptions(unit, options) {
  return "string" == typeof options || Boolean(options && (options.roundingMode || void 0 !== options.roundingIncrement)) ? ((smallestUnit, options, allowManyLargeUnits, defaultRoundingMode = 7) => {
    let roundingInc = coerceRoundingIncInteger(options = normalizeOptionsOrString(options, "roundingMode"));
    const roundingMode = coerceRoundingMode(options, defaultRoundingMode);
    return roundingInc = validateRoundingInc(roundingInc, smallestUnit, allowManyLargeUnits), 
    [ roundingInc, roundingMode ];
  })(unit, options, 1, 4) : [ 1, void 0 ];
}

function refineUnitRoundOptions(smallestUnit, options, solarMode) {
  let roundingInc = coerceRoundingIncInteger(options = normalizeUnitRoundOptions(options));
  const roundingMode = coerceRoundingMode(options, 7);
  return roundingInc = validateRoundingInc(roundingInc, smallestUnit, void 0, solarMode), 
  [ roundingInc, roundingMode ];
}

function normalizeUnitRoundOptions(options) {
  return void 0 === options ? Object.create(null) : normalizeOptionsOrString(options, "roundingMode");
}

function combineDateAndTime(isoDate, time) {
  return pluckProps(calendarDateFieldNamesAsc, isoDate, pluckProps(timeFieldNamesAsc, time));
}

const maxMilli = 864e13;

const epochNanoMax = /*@__PURE__*/ BigInt(1e8) * bigNanoInUtcDay;

const epochNanoMin = /*@__PURE__*/ BigInt(-1e8) * bigNanoInUtcDay;

const plainDateEpochNanoMin = epochNanoMin - bigNanoInUtcDay;

function checkIsoYearMonthInBounds(isoDate) {
  const isoYearMonthIndex = 12 * isoDate.year + isoDate.month;
  return (isoYearMonthIndex < -3261848 || isoYearMonthIndex > 3309129) && throwRangeError(outOfBoundsDate), 
  isoDate;
}

function checkIsoDateInBounds(isoDate, allowPlainDateLowerEdge = 1) {
  const epochNano = internal_isoDateToEpochNano(isoDate);
  return (epochNano < (allowPlainDateLowerEdge ? plainDateEpochNanoMin : epochNanoMin) || epochNano > epochNanoMax) && throwRangeError(outOfBoundsDate), 
  isoDate;
}

function checkIsoDateTimeInBounds(isoDateTime) {
  return checkIsoDateTimeEpochNanoInBounds(internal_isoDateTimeToEpochNano(isoDateTime)), isoDateTime;
}

function checkIsoDateTimeEpochNanoInBounds(epochNano) {
  return (epochNano <= plainDateEpochNanoMin || epochNano >= epochNanoMax + bigNanoInUtcDay) && throwRangeError(outOfBoundsDate), 
  epochNano;
}

function checkEpochNanoInBounds(epochNano) {
  return (epochNano < epochNanoMin || epochNano > epochNanoMax) && throwRangeError(outOfBoundsDate), 
  epochNano;
}

function isoDateTimeAndOffsetToEpochNano(isoDateTime, offsetNano) {
  return checkEpochNanoInBounds(internal_isoDateToEpochNano(isoDateTime) + BigInt(internal_timeFieldsToNano(isoDateTime) - offsetNano));
}

function roundNumberToInc(num, roundingInc, roundingMode) {
  return roundWithMode(num / roundingInc, roundingMode) * roundingInc || 0;
}

function roundWithMode(num, roundingMode) {
  return roundingModeFuncs[roundingMode](num);
}

function totalRelativeUnit(wholeValue, sign, endEpochNano, moveValueToEpochNano) {
  const {me: startValue, _: epochNano0, ee: epochNano1} = clampRelativeUnitValue(wholeValue, sign, moveValueToEpochNano, endEpochNano);
  const windowNano = epochNano1 - epochNano0;
  return windowNano ? divideNanoToNumber(BigInt(startValue) * windowNano + BigInt(sign) * (endEpochNano - epochNano0), windowNano) : startValue;
}

function roundRelativeUnit(wholeValue, sign, endEpochNano, moveValueToEpochNano, roundingInc, roundingMode) {
  return roundRelativeUnitWindow(clampRelativeUnitValue(divTrunc(wholeValue, roundingInc) * roundingInc, roundingInc * sign, moveValueToEpochNano, endEpochNano), endEpochNano, roundingInc, roundingMode);
}

function roundRelativeUnitWindow(unitWindow, endEpochNano, roundingInc, roundingMode) {
  const fraction = computeEpochNanoFrac(endEpochNano, unitWindow._, unitWindow.ee);
  return roundNumberToInc(unitWindow.me + fraction * (unitWindow.qe - unitWindow.me), roundingInc, roundingMode);
}

function clampRelativeUnitValue(startValue, valueDelta, moveValueToEpochNano, epochNanoProgress) {
  let unitWindow = computeRelativeUnitWindow(startValue, valueDelta, moveValueToEpochNano);
  return ((epochNanoProgress, epochNano0, epochNano1, sign) => sign > 0 ? epochNano0 <= epochNanoProgress && epochNanoProgress <= epochNano1 : epochNano1 <= epochNanoProgress && epochNanoProgress <= epochNano0)(epochNanoProgress, unitWindow._, unitWindow.ee, Math.sign(valueDelta)) || (unitWindow = computeRelativeUnitWindow(startValue + valueDelta, valueDelta, moveValueToEpochNano)), 
  unitWindow;
}

function computeRelativeUnitWindow(startValue, valueDelta, moveValueToEpochNano) {
  const endValue = startValue + valueDelta;
  return {
    me: startValue,
    qe: endValue,
    _: moveValueToEpochNano(startValue),
    ee: moveValueToEpochNano(endValue)
  };
}

function computeEpochNanoFrac(epochNanoProgress, epochNano0, epochNano1) {
  const denomBig = epochNano1 - epochNano0;
  const numeratorBig = epochNanoProgress - epochNano0;
  if (!numeratorBig) {
    return 0;
  }
  const absNumerator = numeratorBig < 0n ? -numeratorBig : numeratorBig;
  const absDenom = denomBig < 0n ? -denomBig : denomBig;
  const fracSign = compareBigInts(numeratorBig, 0n) === compareBigInts(denomBig, 0n) ? 1 : -1;
  return compareBigInts(absNumerator, absDenom) <= 0 ? absNumerator === absDenom ? fracSign : fabricateNearHalfFraction(compareBigInts(2n * absNumerator, absDenom), fracSign) : Number(numeratorBig) / Number(denomBig);
}

function createEpochNanoSlots(epochNano) {
  return {
    epochNanoseconds: epochNano
  };
}

function createZonedEpochNanoSlots(epochNano, timeZone, calendar) {
  return {
    calendar: calendar,
    timeZone: timeZone,
    epochNanoseconds: epochNano
  };
}

function createDateTimeSlots(isoDateTime, calendar) {
  return pluckProps(timeFieldNamesAsc, isoDateTime, createDateSlots(isoDateTime, calendar));
}

function createDateSlots(isoDate, calendar) {
  return pluckProps(calendarDateFieldNamesAsc, isoDate, {
    calendar: calendar
  });
}

function createTimeSlots(time) {
  return pluckProps(timeFieldNamesAsc, time);
}

function createDurationSlots(durationFields) {
  return pluckProps(durationFieldNamesAsc, durationFields, {
    sign: computeDurationSign(durationFields)
  });
}

function roundZonedEpochSlotsToUnit(slots, smallestUnit, roundingInc, roundingMode) {
  return createZonedEpochNanoSlots(6 === smallestUnit ? roundZonedEpochToDay(slots, roundingMode) : roundZonedEpochToTime(slots, smallestUnit, roundingInc, roundingMode), slots.timeZone, slots.calendar);
}

function computeZonedHoursInDay(slots) {
  const [epochNano0, epochNano1] = computeZonedDayEpochInterval(slots);
  return Number(epochNano1 - epochNano0) / internal_nanoInHour;
}

function computeZonedStartOfDay(slots) {
  const {timeZone: timeZone, calendar: calendar} = slots;
  return createZonedEpochNanoSlots(getStartOfDayInstantFor(timeZone, combineDateAndTime(zonedEpochSlotsToIso(slots), timeFieldDefaults)), timeZone, calendar);
}

function alignZonedEpoch(computeAlignment, slots) {
  const {calendar: calendar, timeZone: timeZone} = slots;
  return getStartOfDayInstantFor(timeZone, computeAlignment(calendar, zonedEpochSlotsToIso(slots)));
}

function roundZonedEpochToInterval(computeInterval, slots, roundingMode) {
  const {calendar: calendar, timeZone: timeZone} = slots;
  const isoSlots = zonedEpochSlotsToIso(slots);
  const [isoDateTime0, isoDateTime1] = computeInterval(calendar, isoSlots);
  return roundZonedEpochToBounds(slots.epochNanoseconds, getStartOfDayInstantFor(timeZone, isoDateTime0), getStartOfDayInstantFor(timeZone, isoDateTime1), roundingMode);
}

function roundRelativeDuration(durationFields, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode, relativeOps, isZoned) {
  if (0 === smallestUnit && 1 === roundingInc) {
    return durationFields;
  }
  const sign = computeDurationSign(durationFields) || 1;
  const nudgeFunc = isUniformUnit(smallestUnit, isZoned) ? isZoned && smallestUnit < 6 && largestUnit >= 6 ? nudgeZonedTimeDuration : nudgeDayTimeDuration : nudgeRelativeDuration;
  let [roundedDurationFields, roundedEpochNano, grewBigUnit] = nudgeFunc(sign, durationFields, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode, relativeOps);
  return grewBigUnit && 7 !== smallestUnit && (roundedDurationFields = ((durationFields, endEpochNano, largestUnit, smallestUnit, sign, relativeOps) => {
    for (let currentUnit = smallestUnit + 1; currentUnit <= largestUnit; currentUnit++) {
      if (7 === currentUnit && 7 !== largestUnit) {
        continue;
      }
      const baseDurationFields = clearDurationFields(currentUnit, durationFields);
      baseDurationFields[durationFieldNamesAsc[currentUnit]] += sign;
      const thresholdCompare = compareBigInts(endEpochNano, moveRelativeMarkerToEpochNano(relativeOps, baseDurationFields));
      if (thresholdCompare && thresholdCompare !== sign) {
        break;
      }
      durationFields = baseDurationFields;
    }
    return durationFields;
  })(roundedDurationFields, roundedEpochNano, largestUnit, Math.max(6, smallestUnit), sign, relativeOps)), 
  roundedDurationFields;
}

function roundDayTimeDuration(durationFields, largestUnit, smallestUnit, roundingInc, roundingMode) {
  const roundedBigNano = roundBigNanoToInc(durationDayTimeToBigNano(durationFields), computeBigNanoInc(smallestUnit, roundingInc), roundingMode);
  return {
    ...durationFieldDefaults,
    ...nanoToDurationDayTimeFields(roundedBigNano, largestUnit)
  };
}

function roundDayTimeDurationByInc(durationFields, nanoInc, roundingMode) {
  const maxUnit = Math.max(Math.min(getMaxDurationUnit(durationFields), 6), 3);
  return nanoToDurationDayTimeFields(roundBigNanoToInc(durationDayTimeToBigNano(durationFields), BigInt(nanoInc), roundingMode), maxUnit);
}

function roundZonedEpochToDay(slots, roundingMode) {
  const [epochNano0, epochNano1] = computeZonedDayEpochInterval(slots);
  return roundZonedEpochToBounds(slots.epochNanoseconds, epochNano0, epochNano1, roundingMode);
}

function roundZonedEpochToTime(slots, smallestUnit, roundingInc, roundingMode) {
  if (0 === smallestUnit && 1 === roundingInc) {
    return slots.epochNanoseconds;
  }
  const isoDateTime = zonedEpochSlotsToIso(slots);
  return getInstantPreferringOffset(slots.timeZone, roundDateTimeToUnit(isoDateTime, smallestUnit, roundingInc, roundingMode), isoDateTime.offsetNanoseconds);
}

function roundDateTimeToUnit(isoDateTime, smallestUnit, roundingInc, roundingMode) {
  return roundDateTimeToInc(isoDateTime, computeNanoInc(smallestUnit, roundingInc), roundingMode, unitNanoMap[smallestUnit + 1]);
}

function roundTimeToUnit(timeFields, smallestUnit, roundingInc, roundingMode) {
  return roundTimeToInc(timeFields, computeNanoInc(smallestUnit, roundingInc), roundingMode, unitNanoMap[smallestUnit + 1]);
}

function roundDateTimeToInc(isoDateTime, nanoInc, roundingMode, spanNano) {
  const [roundedTimeFields, dayDelta] = roundTimeToInc(isoDateTime, nanoInc, roundingMode, spanNano);
  const roundedIsoDateTime = combineDateAndTime(moveDateByDays(isoDateTime, dayDelta), roundedTimeFields);
  return checkIsoDateTimeInBounds(roundedIsoDateTime), roundedIsoDateTime;
}

function roundTimeToInc(timeFields, nanoInc, roundingMode, spanNano = nanoInUtcDay) {
  const timeNano = internal_timeFieldsToNano(timeFields);
  const remainderNano = timeNano % spanNano;
  return nanoToTimeAndDay(timeNano - remainderNano + roundNumberToInc(remainderNano, nanoInc, roundingMode));
}

function nudgeRelativeDuration(sign, durationFields, endEpochNano, _largestUnit, smallestUnit, roundingInc, roundingMode, relativeOps) {
  const smallestUnitFieldName = durationFieldNamesAsc[smallestUnit];
  const baseDurationFields = clearDurationFields(smallestUnit, durationFields);
  7 === smallestUnit && (durationFields = {
    ...durationFields,
    weeks: durationFields.weeks + Math.trunc(durationFields.days / 7)
  });
  const truncedVal = divTrunc(durationFields[smallestUnitFieldName], roundingInc) * roundingInc;
  const nudgeWindow = clampRelativeUnitValue(truncedVal, roundingInc * sign, value => (baseDurationFields[smallestUnitFieldName] = value, 
  moveRelativeMarkerToEpochNano(relativeOps, baseDurationFields)), endEpochNano);
  const roundedVal = roundRelativeUnitWindow(nudgeWindow, endEpochNano, roundingInc, roundingMode);
  return baseDurationFields[smallestUnitFieldName] = roundedVal, [ baseDurationFields, roundedVal === nudgeWindow.qe ? nudgeWindow.ee : nudgeWindow._, roundedVal !== truncedVal ];
}

function nudgeZonedTimeDuration(sign, durationFields, _endEpochNano, _largestUnit, smallestUnit, roundingInc, roundingMode, relativeOps) {
  const timeNano = Number(durationTimeToBigNano(durationFields));
  const nanoInc = computeNanoInc(smallestUnit, roundingInc);
  let roundedTimeNano = roundNumberToInc(timeNano, nanoInc, roundingMode);
  const dateDurationFields = {
    ...durationFields,
    ...durationTimeFieldDefaults
  };
  const dayEpochNano0 = relativeOps.V(dateDurationFields);
  const dayEpochNano1 = relativeOps.V({
    ...dateDurationFields,
    days: dateDurationFields.days + sign
  });
  const daySpanNano = Number(dayEpochNano1 - dayEpochNano0);
  Math.sign(daySpanNano) !== sign && throwRangeError("Out-of-bounds TimeZone gap");
  const beyondDayNano = roundedTimeNano - daySpanNano;
  let dayDelta = 0;
  let nudgedEpochNano;
  beyondDayNano && Math.sign(beyondDayNano) !== sign ? nudgedEpochNano = dayEpochNano0 + BigInt(roundedTimeNano) : (dayDelta += sign, 
  roundedTimeNano = roundNumberToInc(beyondDayNano, nanoInc, roundingMode), nudgedEpochNano = dayEpochNano1 + BigInt(roundedTimeNano));
  const durationTimeFields = nanoToDurationTimeFields(roundedTimeNano);
  return [ {
    ...durationFields,
    ...durationTimeFields,
    days: durationFields.days + dayDelta
  }, nudgedEpochNano, Boolean(dayDelta) ];
}

function nudgeDayTimeDuration(sign, durationFields, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode) {
  const bigNano = durationDayTimeToBigNano(durationFields);
  const roundedBigNano = roundBigNanoToInc(bigNano, computeBigNanoInc(smallestUnit, roundingInc), roundingMode);
  const nanoDiff = roundedBigNano - bigNano;
  const expandedBigUnit = Math.sign(Number(roundedBigNano / bigNanoInUtcDay) - Number(bigNano / bigNanoInUtcDay)) === sign;
  const roundedDayTimeFields = nanoToDurationDayTimeFields(roundedBigNano, Math.min(largestUnit, 6));
  return [ {
    ...durationFields,
    ...roundedDayTimeFields
  }, endEpochNano + nanoDiff, expandedBigUnit ];
}

function computeZonedDayEpochInterval(slots) {
  const {timeZone: timeZone} = slots;
  const isoDateTime0 = combineDateAndTime(zonedEpochSlotsToIso(slots), timeFieldDefaults);
  const isoDateTime1 = combineDateAndTime(moveDateByDays(isoDateTime0, 1), timeFieldDefaults);
  return [ getStartOfDayInstantFor(timeZone, isoDateTime0), getStartOfDayInstantFor(timeZone, isoDateTime1) ];
}

function roundZonedEpochToBounds(epochNano, epochNano0, epochNano1, roundingMode) {
  return roundWithMode(computeEpochNanoFrac(epochNano < epochNano1 ? epochNano : epochNano1 - 1n, epochNano0, epochNano1), roundingMode) ? epochNano1 : epochNano0;
}

function roundToMinute(offsetNano) {
  return roundNumberToInc(offsetNano, internal_nanoInMinute, 7);
}

function roundBigNanoToInc(bigNano, bigNanoInc, roundingMode) {
  return roundBigNanoToIncWithTail(bigNano, bigNanoInc, roundingMode, bigNano / bigNanoInc % 2n);
}

function roundBigNanoToDayOriginInc(bigNano, bigNanoInc, roundingMode) {
  const [day, timeNano] = divModFloorBigInt(bigNano, bigNanoInUtcDay);
  const dayOriginNano = day * bigNanoInUtcDay;
  return dayOriginNano + roundBigNanoToIncWithTail(timeNano, bigNanoInc, roundingMode, dayOriginNano / bigNanoInc + timeNano / bigNanoInc & 1n);
}

function roundBigNanoToIncWithTail(bigNano, bigNanoInc, roundingMode, quotientTail) {
  const quotient = bigNano / bigNanoInc;
  const remainder = bigNano % bigNanoInc;
  let fraction = 0;
  remainder && (fraction = fabricateNearHalfFraction(compareBigInts(2n * (remainder < 0n ? -remainder : remainder), bigNanoInc), Math.sign(Number(remainder))));
  const roundedTail = roundWithMode(Number(quotientTail) + fraction, roundingMode);
  return (quotient - quotientTail + BigInt(roundedTail)) * bigNanoInc;
}

function computeNanoInc(smallestUnit, roundingInc) {
  return unitNanoMap[smallestUnit] * roundingInc;
}

function computeBigNanoInc(smallestUnit, roundingInc) {
  return BigInt(unitNanoMap[smallestUnit]) * BigInt(roundingInc);
}

const zonedEpochSlotsToIso = /*@__PURE__*/ memoize(_zonedEpochSlotsToIso, WeakMap);

function _zonedEpochSlotsToIso(slots) {
  const {epochNanoseconds: epochNanoseconds, timeZone: timeZone} = slots;
  const offsetNanoseconds = timeZone.B(epochNanoseconds);
  return {
    ...epochNanoToIsoDateTime(epochNanoseconds + BigInt(offsetNanoseconds)),
    offsetNanoseconds: offsetNanoseconds
  };
}

function getInstantPreferringOffset(timeZone, isoDateTime, offsetNano) {
  return getMatchingInstantFor(timeZone, isoDateTime, offsetNano, 2, 0);
}

function getMatchingInstantFor(timeZone, isoDateTime, offsetNano, offsetDisambig = 0, epochDisambig = 0, epochFuzzy, hasZ) {
  if (hasZ || void 0 !== offsetNano && 1 === offsetDisambig) {
    return isoDateTimeAndOffsetToEpochNano(isoDateTime, offsetNano || 0);
  }
  const possibleEpochNanos = timeZone.N(isoDateTime);
  if (void 0 !== offsetNano && 3 !== offsetDisambig) {
    checkIsoDateInBounds(isoDateTime, 0);
    const matchingEpochNano = ((possibleEpochNanos, isoDateTime, offsetNano, fuzzy) => {
      const zonedEpochNano = internal_isoDateTimeToEpochNano(isoDateTime);
      fuzzy && (offsetNano = roundToMinute(offsetNano));
      for (const possibleEpochNano of possibleEpochNanos) {
        let possibleOffsetNano = Number(zonedEpochNano - possibleEpochNano);
        if (fuzzy && (possibleOffsetNano = roundToMinute(possibleOffsetNano)), possibleOffsetNano === offsetNano) {
          return possibleEpochNano;
        }
      }
    })(possibleEpochNanos, isoDateTime, offsetNano, epochFuzzy);
    if (void 0 !== matchingEpochNano) {
      return matchingEpochNano;
    }
    0 === offsetDisambig && throwRangeError("Invalid TimeZone offset");
  }
  return getSingleInstantFor(timeZone, isoDateTime, epochDisambig, possibleEpochNanos);
}

function getSingleInstantFor(timeZone, isoDateTime, disambig = 0, possibleEpochNanos = timeZone.N(isoDateTime)) {
  if (1 === possibleEpochNanos.length) {
    return possibleEpochNanos[0];
  }
  if (1 === disambig && throwRangeError("Ambiguous offset"), possibleEpochNanos.length) {
    return possibleEpochNanos[3 === disambig ? 1 : 0];
  }
  const zonedEpochNano = internal_isoDateTimeToEpochNano(isoDateTime);
  const gapNano = ((timeZone, zonedEpochNano) => {
    const startOffsetNano = timeZone.B(zonedEpochNano - bigNanoInUtcDay);
    return (gapNano => (gapNano > nanoInUtcDay && throwRangeError("Out-of-bounds TimeZone gap"), 
    gapNano))(timeZone.B(zonedEpochNano + bigNanoInUtcDay) - startOffsetNano);
  })(timeZone, zonedEpochNano);
  const shiftedIsoDateTime = epochNanoToIsoDateTime(zonedEpochNano + BigInt(gapNano * (2 === disambig ? -1 : 1)));
  return (possibleEpochNanos = timeZone.N(shiftedIsoDateTime))[2 === disambig ? 0 : possibleEpochNanos.length - 1];
}

function getStartOfDayInstantFor(timeZone, isoDateTime) {
  const possibleEpochNanos = timeZone.N(isoDateTime);
  if (possibleEpochNanos.length) {
    return possibleEpochNanos[0];
  }
  const zonedEpochNanoDayBefore = internal_isoDateTimeToEpochNano(isoDateTime) - bigNanoInUtcDay;
  return timeZone.C(zonedEpochNanoDayBefore, 1);
}

function moveYearMonth(calendar, isoDate, durationSlots, overflow = 0) {
  const subMonthUnit = getMaxDurationUnit(durationSlots, 7);
  durationSlots[durationFieldNamesAsc[subMonthUnit]] && clampEntity("unit", subMonthUnit, 8, 9, 1, durationFieldNamesAsc);
  const first = checkIsoDateInBounds(moveToStartOfMonth(calendar, isoDate));
  return moveToStartOfMonth(calendar, moveDate(calendar, first, durationSlots, overflow));
}

function moveYearMonthByUnits(calendar, isoDate, years, months, overflow) {
  const first = checkIsoDateInBounds(moveToStartOfMonth(calendar, isoDate));
  return moveToStartOfMonth(calendar, years || months ? checkIsoDateInBounds(internal_moveDateByCalendarUnits(calendar, first, years, months, overflow)) : first);
}

function moveZonedEpochSlots(slots, durationFields, overflow = 0) {
  const {calendar: calendar, epochNanoseconds: epochNano, timeZone: timeZone} = slots;
  const timeOnlyNano = durationTimeToBigNano(durationFields);
  let movedEpochNano = epochNano;
  if (durationHasDateParts(durationFields)) {
    const isoDateTime = zonedEpochSlotsToIso(slots);
    movedEpochNano = getSingleInstantFor(timeZone, combineDateAndTime(moveDate(calendar, isoDateTime, {
      ...durationFields,
      ...durationTimeFieldDefaults
    }, overflow), isoDateTime)) + timeOnlyNano;
  } else {
    movedEpochNano += timeOnlyNano;
  }
  return {
    ...slots,
    epochNanoseconds: checkEpochNanoInBounds(movedEpochNano)
  };
}

function moveDateTime(calendar, isoDateTime, durationFields, overflow = 0) {
  const [movedTimeFields, dayDelta] = moveTime(isoDateTime, durationFields);
  return checkIsoDateTimeInBounds(combineDateAndTime(moveDate(calendar, isoDateTime, {
    ...durationFields,
    ...durationTimeFieldDefaults,
    days: durationFields.days + dayDelta
  }, overflow), movedTimeFields));
}

function moveDateTimeByNano(fields, delta) {
  const [time, days] = moveTimeByNano(fields, delta);
  return checkIsoDateTimeInBounds(combineDateAndTime(moveDateByDays(fields, days), time));
}

function moveTime(timeFields, durationFields) {
  return moveTimeByNano(timeFields, durationTimeToBigNano(durationFields));
}

function moveEpochNano(epochNano, durationFields) {
  return moveEpochNanoByNano(epochNano, (clampEntity("unit", getMaxDurationUnit(fields = durationFields), 0, 5, 1, durationFieldNamesAsc), 
  durationTimeToBigNano(fields)));
  var fields;
}

function moveDate(calendar, isoDate, durationFields, overflow = 0) {
  let {years: years, months: months, weeks: weeks, days: days} = durationFields;
  let movedIsoDate;
  if (days += Number(durationTimeToBigNano(durationFields) / bigNanoInUtcDay), years || months) {
    movedIsoDate = internal_moveDateByCalendarUnits(calendar, isoDate, years, months, overflow);
  } else {
    if (!weeks && !days) {
      return isoDate;
    }
    movedIsoDate = isoDate;
  }
  return (weeks || days) && (movedIsoDate = moveDateByDays(movedIsoDate, 7 * weeks + days)), 
  checkIsoDateInBounds(movedIsoDate);
}

function moveToStartOfMonth(calendar, isoDate) {
  return moveDateByDays(isoDate, 1 - computeCalendarDateFields(calendar, isoDate).day);
}

function internal_moveDateByCalendarUnits(calendar, isoDate, years, months, overflow) {
  const dateParts = computeCalendarDateFields(calendar, isoDate);
  let {year: year, month: month, day: day} = dateParts;
  if (years) {
    const [monthCodeNumber, isLeapMonth] = computeCalendarMonthCodeParts(calendar, year, month);
    year += years, month = clampEntity("month", resolveMonthInMovedYear(calendar, year, monthCodeNumber, isLeapMonth, overflow), 1, computeCalendarMonthsInYearForYear(calendar, year), overflow);
  }
  if (months) {
    const yearMonthParts = addCalendarMonths(calendar, year, month, months);
    ({year: year, month: month} = yearMonthParts);
  }
  return day = clampEntity("day", day, 1, computeCalendarDaysInMonthForYearMonth(calendar, year, month), overflow), 
  computeCalendarIsoFieldsFromParts(calendar, year, month, day);
}

function addCalendarMonths(calendar, year, month, monthDelta) {
  return calendar ? calendar.ne(year, month, monthDelta) : addIsoMonths(year, month, monthDelta);
}

function resolveMonthInMovedYear(calendar, year, monthCodeNumber, isLeapMonth, overflow) {
  const targetLeapMonth = calendar ? calendar.q(year) : void 0;
  if (isLeapMonth) {
    const leapMonthMeta = calendar ? calendar.l : void 0;
    if (void 0 !== targetLeapMonth && (leapMonthMeta < 0 || targetLeapMonth === monthCodeNumber + 1)) {
      return targetLeapMonth;
    }
    if (1 === overflow && throwRangeError(invalidLeapMonth), leapMonthMeta < 0) {
      return -leapMonthMeta;
    }
  }
  return monthCodeNumberToMonth(monthCodeNumber, 0, targetLeapMonth);
}

function moveTimeByNano(timeFields, durationBigNano) {
  const durDays = Number(durationBigNano / bigNanoInUtcDay);
  const durTimeNano = Number(durationBigNano % bigNanoInUtcDay);
  const [newTimeFields, overflowDays] = nanoToTimeAndDay(internal_timeFieldsToNano(timeFields) + durTimeNano);
  return [ newTimeFields, durDays + overflowDays ];
}

function moveEpochNanoByNano(epochNano, deltaNano) {
  return checkEpochNanoInBounds(epochNano + deltaNano);
}

function moveDateByDays(isoDate, days) {
  return days ? epochDaysToIsoDate(isoDateToEpochDays(isoDate) + days) : isoDate;
}

function internal_getCommonCalendar(a, b) {
  return checkCalendarIdsMatch(getCalendarSlotId(a), getCalendarSlotId(b)), a;
}

function checkCalendarIdsMatch(calendarId0, calendarId1) {
  calendarId0 !== calendarId1 && throwRangeError(((calendarId0, calendarId1) => `Mismatching calendars: ${calendarId0} and ${calendarId1}`)(calendarId0, calendarId1));
}

function internal_getCommonTimeZone(a, b) {
  return a.m !== b.m && throwRangeError(`Mismatching time zones: ${a.id} and ${b.id}`), 
  a;
}

function getZonedTimeZoneId(slots) {
  return slots.timeZone.id;
}

function diffZonedDateTimesRounded(calendar, startZoned, endZoned, largestUnit, smallestUnit, roundingInc, roundingMode) {
  return largestUnit < 6 ? diffEpochNanosRounded(startZoned.epochNanoseconds, endZoned.epochNanoseconds, largestUnit, smallestUnit, roundingInc, roundingMode) : ((calendar, startZoned, endZoned, largestUnit, smallestUnit, roundingInc, roundingMode) => {
    const timeZone = internal_getCommonTimeZone(startZoned.timeZone, endZoned.timeZone);
    const endEpochNano = endZoned.epochNanoseconds;
    if (endEpochNano === startZoned.epochNanoseconds) {
      return durationFieldDefaults;
    }
    let durationFields;
    return durationFields = internal_diffZonedEpochsExact(timeZone, calendar, startZoned, endZoned, largestUnit), 
    durationFields = roundRelativeDuration(durationFields, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode, internal_createZonedRelativeOps(calendar, timeZone, startZoned), 1), 
    durationFields;
  })(calendar, startZoned, endZoned, largestUnit, smallestUnit, roundingInc, roundingMode);
}

function diffDateTimesRounded(calendar, startIsoDateTime, endIsoDateTime, largestUnit, smallestUnit, roundingInc, roundingMode) {
  return largestUnit <= 6 ? diffEpochNanosRounded(internal_isoDateTimeToEpochNano(startIsoDateTime), internal_isoDateTimeToEpochNano(endIsoDateTime), largestUnit, smallestUnit, roundingInc, roundingMode) : ((calendar, startIsoDateTime, endIsoDateTime, largestUnit, smallestUnit, roundingInc, roundingMode) => {
    const endEpochNano = internal_isoDateTimeToEpochNano(endIsoDateTime);
    const sign = compareBigInts(endEpochNano, internal_isoDateTimeToEpochNano(startIsoDateTime));
    if (!sign) {
      return durationFieldDefaults;
    }
    let durationFields;
    return durationFields = diffDateTimesBig(calendar, startIsoDateTime, endIsoDateTime, sign, largestUnit), 
    durationFields = roundRelativeDuration(durationFields, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode, ((calendar, origin) => ({
      re: internal_isoDateTimeToEpochNano(origin),
      V: duration => internal_isoDateTimeToEpochNano(combineDateAndTime(moveDate(calendar, origin, duration), origin))
    }))(calendar, startIsoDateTime)), durationFields;
  })(calendar, startIsoDateTime, endIsoDateTime, largestUnit, smallestUnit, roundingInc, roundingMode);
}

function diffYearMonthsRounded(calendar, startIsoDate, endIsoDate, largestUnit, smallestUnit, roundingInc, roundingMode) {
  const firstOfMonth0 = moveToStartOfMonth(calendar, startIsoDate);
  const firstOfMonth1 = moveToStartOfMonth(calendar, endIsoDate);
  return compareIsoDates(firstOfMonth0, firstOfMonth1) ? diffDateCalendarUnitsRounded(calendar, checkIsoDateInBounds(firstOfMonth0), checkIsoDateInBounds(firstOfMonth1), largestUnit, smallestUnit, roundingInc, roundingMode, 8) : durationFieldDefaults;
}

function diffDatesRounded(calendar, startIsoDate, endIsoDate, largestUnit, smallestUnit, roundingInc, roundingMode, smallestPrecision = 6) {
  return 6 === largestUnit ? diffEpochNanosRounded(internal_isoDateToEpochNano(startIsoDate), internal_isoDateToEpochNano(endIsoDate), largestUnit, smallestUnit, roundingInc, roundingMode) : diffDateCalendarUnitsRounded(calendar, startIsoDate, endIsoDate, largestUnit, smallestUnit, roundingInc, roundingMode, smallestPrecision);
}

function diffTimesRounded(plainTimeSlots0, plainTimeSlots1, largestUnit, smallestUnit, roundingInc, roundingMode) {
  const timeDiffNano = roundNumberToInc(internal_timeFieldsToNano(plainTimeSlots1) - internal_timeFieldsToNano(plainTimeSlots0), computeNanoInc(smallestUnit, roundingInc), roundingMode);
  return {
    ...durationFieldDefaults,
    ...nanoToDurationTimeFields(timeDiffNano, largestUnit)
  };
}

function diffDateCalendarUnitsRounded(calendar, startIsoDate, endIsoDate, largestUnit, smallestUnit, roundingInc, roundingMode, smallestPrecision = 6) {
  const endEpochNano = internal_isoDateToEpochNano(endIsoDate);
  if (!compareIsoDates(startIsoDate, endIsoDate)) {
    return durationFieldDefaults;
  }
  let durationFields;
  return durationFields = internal_diffCalendarDates(calendar, startIsoDate, endIsoDate, largestUnit), 
  smallestUnit === smallestPrecision && 1 === roundingInc || (durationFields = roundRelativeDuration(durationFields, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode, internal_createDateRelativeOps(calendar, startIsoDate))), 
  durationFields;
}

function diffEpochNanosRounded(startEpochNano, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode) {
  return {
    ...durationFieldDefaults,
    ...nanoToDurationDayTimeFields(roundBigNanoToInc(endEpochNano - startEpochNano, computeBigNanoInc(smallestUnit, roundingInc), roundingMode), largestUnit)
  };
}

function internal_diffZonedEpochsExact(timeZone, calendar, startZoned, endZoned, largestUnit) {
  return largestUnit < 6 ? {
    ...durationFieldDefaults,
    ...nanoToDurationDayTimeFields(endZoned.epochNanoseconds - startZoned.epochNanoseconds, largestUnit)
  } : ((timeZone, startZoned, endZoned) => {
    const sign = compareBigInts(endZoned.epochNanoseconds, startZoned.epochNanoseconds);
    if (!sign) {
      return durationFieldDefaults;
    }
    if (!compareIsoDates(zonedEpochSlotsToIso(startZoned), zonedEpochSlotsToIso(endZoned))) {
      return {
        ...durationFieldDefaults,
        ...nanoToDurationDayTimeFields(endZoned.epochNanoseconds - startZoned.epochNanoseconds, 5)
      };
    }
    const [startIsoDateTime, endIsoDate, remainderNano] = prepareZonedEpochDiff(timeZone, startZoned, endZoned, sign);
    return {
      ...(start = startIsoDateTime, end = endIsoDate, internal_diffCalendarDates(calendar, start, end, largestUnit)),
      ...nanoToDurationTimeFields(remainderNano)
    };
    var start, end;
  })(timeZone, startZoned, endZoned);
}

function internal_diffDateTimesExact(calendar, startIsoDateTime, endIsoDateTime, largestUnit) {
  const startEpochNano = internal_isoDateTimeToEpochNano(startIsoDateTime);
  const endEpochNano = internal_isoDateTimeToEpochNano(endIsoDateTime);
  const sign = compareBigInts(endEpochNano, startEpochNano);
  return sign ? largestUnit <= 6 ? {
    ...durationFieldDefaults,
    ...nanoToDurationDayTimeFields(endEpochNano - startEpochNano, largestUnit)
  } : diffDateTimesBig(calendar, startIsoDateTime, endIsoDateTime, sign, largestUnit) : durationFieldDefaults;
}

function diffDateTimesBig(calendar, startIsoDateTime, endIsoDateTime, sign, largestUnit) {
  let diffEndDate = endIsoDateTime;
  let timeNano = internal_timeFieldsToNano(endIsoDateTime) - internal_timeFieldsToNano(startIsoDateTime);
  return Math.sign(timeNano) === -sign && (diffEndDate = moveDateByDays(endIsoDateTime, -sign), 
  timeNano += nanoInUtcDay * sign), {
    ...internal_diffCalendarDates(calendar, startIsoDateTime, diffEndDate, largestUnit),
    ...nanoToDurationTimeFields(timeNano)
  };
}

function prepareZonedEpochDiff(timeZone, startZoned, endZoned, sign) {
  const startIsoDate = zonedEpochSlotsToIso(startZoned);
  const endIsoDate = zonedEpochSlotsToIso(endZoned);
  const endEpochNano = endZoned.epochNanoseconds;
  let dayCorrection = 0;
  const timeDiffNano = internal_timeFieldsToNano(endIsoDate) - internal_timeFieldsToNano(startIsoDate);
  Math.sign(timeDiffNano) === -sign && dayCorrection++;
  const maxDayCorrection = sign > 0 ? 2 : 1;
  for (;;dayCorrection++) {
    const midIsoDate = moveDateByDays(endIsoDate, dayCorrection * -sign);
    const midEpochNano = getSingleInstantFor(timeZone, combineDateAndTime(midIsoDate, startIsoDate));
    if (dayCorrection === maxDayCorrection || compareBigInts(endEpochNano, midEpochNano) !== -sign) {
      return [ startIsoDate, midIsoDate, Number(endEpochNano - midEpochNano) ];
    }
  }
}

function internal_diffCalendarDates(calendar, startIsoDate, endIsoDate, largestUnit) {
  if (largestUnit <= 7) {
    return ((asWeeks, start, end) => {
      const days = countIsoDays(start, end);
      return asWeeks ? {
        ...durationFieldDefaults,
        weeks: divTrunc(days, 7),
        days: modTrunc(days, 7)
      } : {
        ...durationFieldDefaults,
        days: days
      };
    })(7 === largestUnit, startIsoDate, endIsoDate);
  }
  const sign = compareIsoDates(endIsoDate, startIsoDate);
  let years = 0;
  let months = 0;
  let days = 0;
  if (sign) {
    const {year: year0, month: month0, day: day0} = computeCalendarDateFields(calendar, startIsoDate);
    const {year: year1, month: month1, day: day1} = computeCalendarDateFields(calendar, endIsoDate);
    const dayOrder = compareNumbers(day0, day1);
    let movedMonth = month0;
    if (9 === largestUnit && (years = year1 - year0)) {
      const [monthCodeNumber0, isLeapMonth0] = computeCalendarMonthCodeParts(calendar, year0, month0);
      const [monthCodeNumber1, isLeapMonth1] = computeCalendarMonthCodeParts(calendar, year1, month1);
      movedMonth = resolveMonthInMovedYear(calendar, year1, monthCodeNumber0, isLeapMonth0, 0), 
      (sign * (compareNumbers(2 * monthCodeNumber0 + Number(isLeapMonth0), 2 * monthCodeNumber1 + Number(isLeapMonth1)) || dayOrder) > 0 || sign * (compareNumbers(movedMonth, month1) || dayOrder) > 0) && (years -= sign, 
      movedMonth = resolveMonthInMovedYear(calendar, year0 + years, monthCodeNumber0, isLeapMonth0, 0));
    }
    months = (calendar ? calendar.he(year0 + years, movedMonth, year1, month1) : diffIsoMonthSlots(year0 + years, movedMonth, year1, month1)) - (sign * dayOrder > 0 ? sign : 0), 
    days = countIsoDays(years || months ? internal_moveDateByCalendarUnits(calendar, startIsoDate, years, months, 0) : startIsoDate, endIsoDate);
  }
  return {
    ...durationFieldDefaults,
    years: years,
    months: months,
    days: days
  };
}

function compareIsoDates(isoDate0, isoDate1) {
  return compareNumbers(isoDate0.year, isoDate1.year) || compareNumbers(isoDate0.month, isoDate1.month) || compareNumbers(isoDate0.day, isoDate1.day);
}

function countIsoDays(startIsoDate, endIsoDate) {
  return isoDateToEpochDays(endIsoDate) - isoDateToEpochDays(startIsoDate);
}

function spanRelativeDuration(relativeToSlots, durationFields, largestUnit) {
  return isZonedEpochSlots(relativeToSlots) ? ((relativeToSlots, durationFields, largestUnit) => {
    const {calendar: calendar, timeZone: timeZone} = relativeToSlots;
    const endSlots = moveZonedEpochSlots(relativeToSlots, durationFields);
    return [ internal_diffZonedEpochsExact(timeZone, calendar, relativeToSlots, endSlots, largestUnit), endSlots.epochNanoseconds, internal_createZonedRelativeOps(calendar, timeZone, relativeToSlots) ];
  })(relativeToSlots, durationFields, largestUnit) : ((relativeToSlots, durationFields, largestUnit) => {
    const {calendar: calendar} = relativeToSlots;
    const origin = checkIsoDateTimeInBounds(combineDateAndTime(relativeToSlots, timeFieldDefaults));
    const end = moveDateTime(calendar, origin, durationFields);
    return [ internal_diffDateTimesExact(calendar, origin, end, largestUnit), internal_isoDateTimeToEpochNano(end), internal_createDateRelativeOps(calendar, relativeToSlots) ];
  })(relativeToSlots, durationFields, largestUnit);
}

function countDateDurationDays(relativeToSlots, durationFields) {
  return durationFields.days + isoDateToEpochDays(moveDate(relativeToSlots.calendar, relativeToSlots, {
    ...durationFields,
    ...durationTimeFieldDefaults,
    days: 0
  })) - isoDateToEpochDays(relativeToSlots);
}

function moveRelativeMarkerToEpochNano(relativeOps, dateDuration) {
  return durationHasDateParts(dateDuration) ? relativeOps.V(dateDuration) : relativeOps.re;
}

function internal_createZonedRelativeOps(calendar, timeZone, slots) {
  const origin = zonedEpochSlotsToIso(slots);
  return {
    re: slots.epochNanoseconds,
    V: duration => getSingleInstantFor(timeZone, combineDateAndTime(moveDate(calendar, origin, duration), origin))
  };
}

function internal_createDateRelativeOps(calendar, origin) {
  return {
    re: internal_isoDateToEpochNano(origin),
    V: duration => internal_isoDateToEpochNano(moveDate(calendar, origin, duration))
  };
}

function isZonedEpochSlots(slots) {
  return "timeZone" in slots;
}

function isUniformUnit(unit, isZoned) {
  return unit <= 6 - (isZoned ? 1 : 0);
}

function nanoToGivenFields(nano, largestUnit, fieldNames) {
  const fields = {};
  for (let unit = largestUnit; unit >= 0; unit--) {
    const divisor = unitNanoMap[unit];
    fields[fieldNames[unit]] = divTrunc(nano, divisor), nano = modTrunc(nano, divisor);
  }
  return fields;
}

const maxDurationSeconds = 2 ** 53;

function addDurationsWithoutRelativeTo(doSubtract, slots, otherSlots) {
  const maxUnit = Math.max(getMaxDurationUnit(slots), getMaxDurationUnit(otherSlots));
  return clampEntity("unit", maxUnit, 0, 6, 1, durationFieldNamesAsc), ((doSubtract, slots, otherSlots, maxUnit) => createDurationSlots(validateDurationFields(((a, b, largestUnit, doSubtract) => {
    const combined = durationDayTimeToBigNano(a) + durationDayTimeToBigNano(b) * BigInt(doSubtract ? -1 : 1);
    return Number.isFinite(Number(combined / bigNanoInUtcDay)) || throwRangeError(outOfBoundsDate), 
    {
      ...durationFieldDefaults,
      ...nanoToDurationDayTimeFields(combined, largestUnit)
    };
  })(slots, otherSlots, maxUnit, doSubtract))))(doSubtract, slots, otherSlots, maxUnit);
}

function roundDuration(refineRelativeTo, slots, options) {
  const durationLargestUnit = getMaxDurationUnit(slots);
  const [largestUnit, smallestUnit, roundingInc, roundingMode, relativeToSlots] = ((options, defaultLargestUnit, refineRelativeTo) => {
    options = normalizeOptionsOrString(options, smallestUnitStr);
    let largestUnit = coerceLargestUnit(options);
    const relativeToInternals = refineRelativeTo(options.relativeTo);
    let roundingInc = coerceRoundingIncInteger(options);
    const roundingMode = coerceRoundingMode(options, 7);
    let smallestUnit = coerceSmallestUnit(options);
    return void 0 === largestUnit && void 0 === smallestUnit && throwRangeError("Required smallestUnit or largestUnit"), 
    null == smallestUnit && (smallestUnit = 0), null == largestUnit && (largestUnit = Math.max(smallestUnit, defaultLargestUnit)), 
    checkLargestSmallestUnit(largestUnit, smallestUnit), roundingInc = validateRoundingInc(roundingInc, smallestUnit, 1), 
    roundingInc > 1 && smallestUnit > 5 && largestUnit !== smallestUnit && throwRangeError("For calendar units with roundingIncrement > 1, use largestUnit = smallestUnit"), 
    [ largestUnit, smallestUnit, roundingInc, roundingMode, relativeToInternals ];
  })(options, durationLargestUnit, refineRelativeTo);
  if (!relativeToSlots && Math.max(durationLargestUnit, largestUnit) <= 6) {
    return createDurationSlots(validateDurationFields(roundDayTimeDuration(slots, largestUnit, smallestUnit, roundingInc, roundingMode)));
  }
  relativeToSlots || throwRangeError("Missing relativeTo");
  const isZoned = isZonedEpochSlots(relativeToSlots);
  if (!slots.sign && (!isZoned || largestUnit < 6)) {
    return slots;
  }
  const [balancedDuration, endEpochNano, relativeOps] = spanRelativeDuration(relativeToSlots, slots, Math.max(largestUnit, 3));
  return createDurationSlots(largestUnit < 3 ? roundDayTimeDuration(balancedDuration, largestUnit, smallestUnit, roundingInc, roundingMode) : roundRelativeDuration(balancedDuration, endEpochNano, largestUnit, smallestUnit, roundingInc, roundingMode, relativeOps, isZoned));
}

function absDuration(slots) {
  return -1 === slots.sign ? negateDuration(slots) : slots;
}

function negateDuration(slots) {
  return createDurationSlots(negateDurationFields(slots));
}

function negateDurationFields(fields) {
  const res = {};
  for (const fieldName of durationFieldNamesAsc) {
    res[fieldName] = -1 * fields[fieldName] || 0;
  }
  return res;
}

function computeDurationSign(fields, fieldNames = durationFieldNamesAsc) {
  let sign = 0;
  for (const fieldName of fieldNames) {
    const fieldSign = Math.sign(fields[fieldName]);
    fieldSign && (sign && sign !== fieldSign && throwRangeError("Cannot mix duration signs"), 
    sign = fieldSign);
  }
  return sign;
}

function validateDurationFields(fields) {
  for (const calendarUnit of durationCalendarFieldNamesAsc) {
    validateDurationCalendarUnit(calendarUnit, fields[calendarUnit]);
  }
  return validateDurationDayTime(fields), fields;
}

function validateDurationDayTime(fields) {
  const bigNano = durationDayTimeToBigNano(fields);
  return validateDurationTimeUnit(Number(bigNano / bigNanoInSec)), bigNano;
}

function validateDurationCalendarUnit(unit, value) {
  return clampEntity(unit, value, -4294967295, 4294967295, 1);
}

function validateDurationTimeUnit(n) {
  Number.isSafeInteger(n) || throwRangeError("Out-of-bounds duration");
}

function durationDayTimeToBigNano(fields) {
  return BigInt(fields.days) * bigNanoInUtcDay + durationTimeToBigNano(fields);
}

function durationTimeToBigNano(fields) {
  return BigInt(fields.hours) * bigNanoInHour + BigInt(fields.minutes) * bigNanoInMinute + durationSubMinuteToBigNano(fields);
}

function durationSubMinuteToBigNano(fields) {
  return BigInt(fields.seconds) * bigNanoInSec + BigInt(fields.milliseconds) * bigNanoInMilli + BigInt(fields.microseconds) * bigNanoInMicro + BigInt(fields.nanoseconds);
}

function nanoToDurationDayTimeFields(bigNano, largestUnit = 6) {
  const days = Number(bigNano / bigNanoInUtcDay);
  const timeNano = Number(bigNano % bigNanoInUtcDay);
  const unitNano = unitNanoMap[largestUnit];
  const largestUnitVal = largestUnit <= 3 ? Number(bigNano / BigInt(unitNano)) : days * (nanoInUtcDay / unitNano) + divTrunc(timeNano, unitNano);
  Number.isFinite(largestUnitVal) || throwRangeError(outOfBoundsDate), largestUnit <= 3 && Math.abs(largestUnitVal) / (internal_nanoInSec / unitNanoMap[largestUnit]) >= maxDurationSeconds && throwRangeError(outOfBoundsDate);
  const dayTimeFields = nanoToGivenFields(timeNano, largestUnit, durationFieldNamesAsc);
  return dayTimeFields[durationFieldNamesAsc[largestUnit]] = largestUnitVal, dayTimeFields;
}

function nanoToDurationTimeFields(nano, largestUnit = 5) {
  return nanoToGivenFields(nano, largestUnit, durationFieldNamesAsc);
}

function durationHasDateParts(fields) {
  return Boolean(computeDurationSign(fields, durationDateFieldNamesAsc));
}

function getMaxDurationUnit(fields, unit = 9) {
  for (;unit > 0 && !fields[durationFieldNamesAsc[unit]]; unit--) {}
  return unit;
}

function compareZonedEpochSlots(zonedEpochSlots0, zonedEpochSlots1) {
  return compareBigInts(zonedEpochSlots0.epochNanoseconds, zonedEpochSlots1.epochNanoseconds);
}

function compareDurations(refineRelativeTo, durationSlots0, durationSlots1, options) {
  const relativeToSlots = refineRelativeTo(normalizeOptions(options).relativeTo);
  const maxUnit = Math.max(getMaxDurationUnit(durationSlots0), getMaxDurationUnit(durationSlots1));
  if (allPropsEqual(durationFieldNamesAsc, durationSlots0, durationSlots1)) {
    return 0;
  }
  if (isUniformUnit(maxUnit, relativeToSlots && isZonedEpochSlots(relativeToSlots))) {
    return compareBigInts(durationDayTimeToBigNano(durationSlots0), durationDayTimeToBigNano(durationSlots1));
  }
  if (relativeToSlots || throwRangeError("Missing relativeTo"), isZonedEpochSlots(relativeToSlots)) {
    return compareBigInts(moveZonedEpochSlots(relativeToSlots, durationSlots0).epochNanoseconds, moveZonedEpochSlots(relativeToSlots, durationSlots1).epochNanoseconds);
  }
  const days0 = countDateDurationDays(relativeToSlots, durationSlots0);
  const days1 = countDateDurationDays(relativeToSlots, durationSlots1);
  return compareBigInts(validateDurationDayTime({
    ...durationSlots0,
    days: days0
  }), validateDurationDayTime({
    ...durationSlots1,
    days: days1
  }));
}

function compareIsoDateTimeFields(isoDateTime0, isoDateTime1) {
  return compareIsoDateFields(isoDateTime0, isoDateTime1) || compareTimeFields(isoDateTime0, isoDateTime1);
}

function compareIsoDateFields(isoDate0, isoDate1) {
  return compareNumbers(isoDateToEpochDays(isoDate0), isoDateToEpochDays(isoDate1));
}

function compareTimeFields(timeFields0, timeFields1) {
  return compareNumbers(internal_timeFieldsToNano(timeFields0), internal_timeFieldsToNano(timeFields1));
}

function instantsEqual(instantSlots0, instantSlots1) {
  return !compareZonedEpochSlots(instantSlots0, instantSlots1);
}

function zonedDateTimesEqual(zonedDateTimeSlots0, zonedDateTimeSlots1) {
  return !compareZonedEpochSlots(zonedDateTimeSlots0, zonedDateTimeSlots1) && zonedDateTimeSlots0.timeZone.m === zonedDateTimeSlots1.timeZone.m && zonedDateTimeSlots0.calendar === zonedDateTimeSlots1.calendar;
}

function plainDateTimesEqual(plainDateTimeSlots0, plainDateTimeSlots1) {
  return !compareIsoDateTimeFields(plainDateTimeSlots0, plainDateTimeSlots1) && plainDateTimeSlots0.calendar === plainDateTimeSlots1.calendar;
}

function plainDatesEqual(plainDateSlots0, plainDateSlots1) {
  return !compareIsoDateFields(plainDateSlots0, plainDateSlots1) && plainDateSlots0.calendar === plainDateSlots1.calendar;
}

function plainYearMonthsEqual(plainYearMonthSlots0, plainYearMonthSlots1) {
  return !compareIsoDateFields(plainYearMonthSlots0, plainYearMonthSlots1) && plainYearMonthSlots0.calendar === plainYearMonthSlots1.calendar;
}

function plainMonthDaysEqual(plainMonthDaySlots0, plainMonthDaySlots1) {
  return !compareIsoDateFields(plainMonthDaySlots0, plainMonthDaySlots1) && plainMonthDaySlots0.calendar === plainMonthDaySlots1.calendar;
}

function plainTimesEqual(plainTimeSlots0, plainTimeSlots1) {
  return !compareTimeFields(plainTimeSlots0, plainTimeSlots1);
}

function getCalendarEraOrigins(calendar) {
  return 0 === calendar ? gregoryEraOrigins : calendar ? calendar.k : void 0;
}

function getCalendarFieldNames(calendar, fieldNames, fieldNamesWithEra = fieldNames) {
  return getCalendarEraOrigins(calendar) ? fieldNamesWithEra : fieldNames;
}

function resolveCalendarYear(fields, calendar) {
  const exoticCalendar = calendar || void 0;
  const eraOrigins = getCalendarEraOrigins(calendar);
  let {era: era, eraYear: eraYear, year: year} = fields;
  if (void 0 !== year && (year = utils_toIntegerWithTrunc(year, "year")), void 0 !== eraYear && (eraYear = utils_toIntegerWithTrunc(eraYear, "eraYear")), 
  void 0 !== era || void 0 !== eraYear) {
    void 0 !== era && void 0 !== eraYear || throwTypeError("Mismatching era/eraYear"), 
    eraOrigins || throwRangeError("Forbidden era/eraYear");
    const normalizedEra = normalizeEraName(era);
    const eraOrigin = eraOrigins[normalizedEra];
    void 0 === eraOrigin && throwRangeError((era => `Invalid era: ${era}`)(era));
    const yearByEra = exoticCalendar?.$ ? exoticCalendar.$(eraYear, normalizedEra, eraOrigin) : eraYearToYear(eraYear, eraOrigin);
    void 0 !== year && year !== yearByEra && throwRangeError("Mismatching year/eraYear"), 
    year = yearByEra;
  } else {
    void 0 === year && throwTypeError(missingYear(eraOrigins));
  }
  return year;
}

function resolveCalendarMonth(fields, calendar, year, monthCodeParts, overflow) {
  let {month: month, monthCode: monthCode} = fields;
  if (void 0 !== monthCode) {
    const monthByCode = ((calendar, monthCode, year, overflow, monthCodeParts = parseMonthCode(monthCode)) => {
      const leapMonth = calendar ? calendar.q(year) : void 0;
      const [monthCodeNumber, wantsLeapMonth] = monthCodeParts;
      let month = monthCodeNumberToMonth(monthCodeNumber, wantsLeapMonth, leapMonth);
      if (wantsLeapMonth) {
        const leapMonthMeta = calendar ? calendar.l : void 0;
        void 0 === leapMonthMeta && throwRangeError(invalidLeapMonth), leapMonthMeta > 0 ? (month > leapMonthMeta && throwRangeError(invalidLeapMonth), 
        leapMonth !== month && (1 === overflow && throwRangeError(invalidLeapMonth), month = monthCodeNumberToMonth(monthCodeNumber, 0, leapMonth))) : (month !== -leapMonthMeta && throwRangeError(invalidLeapMonth), 
        void 0 === leapMonth && 1 === overflow && throwRangeError(invalidLeapMonth));
      }
      return month;
    })(calendar, monthCode, year, overflow, monthCodeParts);
    void 0 !== month && month !== monthByCode && throwRangeError("Mismatching month/monthCode"), 
    month = monthByCode, overflow = 1;
  } else {
    void 0 === month && throwTypeError("Missing month/monthCode");
  }
  return clampEntity("month", month, 1, computeCalendarMonthsInYearForYear(calendar, year), overflow);
}

function resolveCalendarDay(fields, calendar, year, month, overflow) {
  return clampProp(fields, "day", 1, computeCalendarDaysInMonthForYearMonth(calendar, year, month), overflow);
}

function eraYearToYear(eraYear, eraOrigin) {
  return (eraOrigin + eraYear) * (Math.sign(eraOrigin) || 1) || 0;
}

function resolveTimeFields(fields, overflow) {
  return constrainTimeFields(pluckProps(timeFieldNamesAsc, {
    ...timeFieldDefaults,
    ...fields
  }), overflow);
}

const offsetRegExp = /^([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d)(?:[.,](\d{1,9}))?)?)?$/;

function parseOffsetNano(s) {
  const offsetNano = parseOffsetNanoMaybe(s);
  return void 0 === offsetNano && throwRangeError(failedParse(s)), offsetNano;
}

function parseOffsetNanoMaybe(s, onlyHourMinute) {
  const parts = offsetRegExp.exec(s);
  if (parts) {
    return onlyHourMinute && parts[5] && throwRangeError(failedParse(s)), (s => s && "+" !== s ? -1 : 1)(parts[1]) * (parseInt(parts[2]) * internal_nanoInHour + parseInt0(parts[4]) * internal_nanoInMinute + parseInt0(parts[5]) * internal_nanoInSec + parseSubsecNano(parts[6] || ""));
  }
}

const dateFieldRefiners = {
  era: internal_toString,
  month: utils_toPositiveIntegerWithTruncation,
  monthCode(monthCode, fieldName) {
    return requireString(toPrimitiveWithStringHint(monthCode), fieldName);
  },
  day: utils_toPositiveIntegerWithTruncation
};

const timeFieldRefiners = /*@__PURE__*/ zipPropsConst(timeFieldNamesAsc, utils_toIntegerWithTrunc);

const durationFieldRefiners = /*@__PURE__*/ zipPropsConst(durationFieldNamesAsc, internal_toStrictInteger);

const dateTimeFieldRefiners = /*@__PURE__*/ Object.assign({}, dateFieldRefiners, timeFieldRefiners);

const zonedDateTimeFieldRefiners = {
  offset(offsetString) {
    return parseOffsetNano(requireString(toPrimitiveWithStringHint(offsetString)));
  },
  ...dateTimeFieldRefiners
};

function readAndRefineBagFields(bag, validFieldNames, fieldRefiners, requiredFieldNames, disallowEmpty = !requiredFieldNames) {
  const res = {};
  let anyMatching = 0;
  for (const fieldName of validFieldNames) {
    let fieldVal = bag[fieldName];
    if (void 0 !== fieldVal) {
      anyMatching = 1;
      const refiner = fieldRefiners[fieldName];
      refiner && (fieldVal = refiner(fieldVal, fieldName)), res[fieldName] = fieldVal;
    } else {
      requiredFieldNames && requiredFieldNames.includes(fieldName) && throwTypeError(missingField(fieldName));
    }
  }
  return disallowEmpty && !anyMatching && throwTypeError("No valid fields: " + validFieldNames.join()), 
  res;
}

function internal_refineOverflowOptions(options) {
  return void 0 === options ? 0 : coerceOverflow(requireObjectLike(options));
}

function refineZonedFieldOptions(options, defaultOffsetDisambig = 0) {
  options = normalizeOptions(options);
  const epochDisambig = coerceEpochDisambig(options);
  const offsetDisambig = coerceOffsetDisambig(options, defaultOffsetDisambig);
  return [ coerceOverflow(options), offsetDisambig, epochDisambig ];
}

function refineEpochDisambigOptions(options) {
  return coerceEpochDisambig(normalizeOptions(options));
}

function refineCalendarDateFields(fields, calendar, allowMissingDay) {
  const eraOrigins = getCalendarEraOrigins(calendar);
  void 0 !== fields.year || void 0 !== fields.era && void 0 !== fields.eraYear || throwTypeError(missingYear(eraOrigins)), 
  void 0 === fields.monthCode && void 0 === fields.month && throwTypeError("Missing month/monthCode"), 
  allowMissingDay || void 0 !== fields.day || throwTypeError(missingField("day"));
  const monthCodeParts = parseMonthCodeField(fields);
  return [ resolveCalendarYear(fields, calendar), monthCodeParts ];
}

function refineMonthDayFields(fields, calendar) {
  const isIso = calendar === isoCalendarImpl;
  const eraOrigins = getCalendarEraOrigins(calendar);
  void 0 === fields.day && throwTypeError(missingField("day")), isIso || void 0 === fields.month || void 0 !== fields.year || void 0 !== fields.era && void 0 !== fields.eraYear || throwTypeError(missingYear(eraOrigins));
  const monthCodeParts = parseMonthCodeField(fields);
  return [ void 0 !== fields.eraYear || void 0 !== fields.year ? resolveCalendarYear(fields, calendar) : void 0, monthCodeParts ];
}

function createDateTimeFromRefinedFields(isoDate, timeFields = timeFieldDefaults, calendar) {
  const isoDateTime = combineDateAndTime(isoDate, timeFields);
  return checkIsoDateTimeInBounds(isoDateTime), createDateTimeSlots(isoDateTime, calendar);
}

function createDateFromRefinedFields(fields, calendar, year, monthCodeParts, overflow) {
  const month = resolveCalendarMonth(fields, calendar, year, monthCodeParts, overflow);
  return createDateSlots(checkIsoDateInBounds(computeCalendarIsoFieldsFromParts(calendar, year, month, resolveCalendarDay(fields, calendar, year, month, overflow))), calendar);
}

function createYearMonthFromRefinedFields(fields, calendar, year, monthCodeParts, overflow) {
  return createYearMonthFromCalendarParts(calendar, year, resolveCalendarMonth(fields, calendar, year, monthCodeParts, overflow));
}

function createMonthDayFromRefinedFields(fields, calendar, year, monthCodeParts, overflow) {
  const isIso = calendar === isoCalendarImpl;
  let yearMaybe = year;
  let day;
  let monthCodeNumber;
  let isLeapMonth;
  if (void 0 === yearMaybe && isIso && (yearMaybe = 1972), void 0 !== yearMaybe) {
    isIso || checkIsoDateInBounds(computeCalendarIsoFieldsFromParts(calendar, yearMaybe, 1, 1));
    const month = resolveCalendarMonth(fields, calendar, yearMaybe, monthCodeParts, overflow);
    day = resolveCalendarDay(fields, calendar, yearMaybe, month, overflow), [monthCodeNumber, isLeapMonth] = computeCalendarMonthCodeParts(calendar, yearMaybe, month);
  } else {
    void 0 === fields.monthCode && throwTypeError("Missing month/monthCode"), [monthCodeNumber, isLeapMonth] = monthCodeParts;
    const referenceYear = calendar ? calendar.te : 1972;
    if (void 0 !== referenceYear) {
      day = resolveCalendarDay(fields, calendar, referenceYear, resolveCalendarMonth(fields, calendar, referenceYear, monthCodeParts, overflow), overflow);
    } else {
      const constrainedDay = 0 === overflow && calendar ? calendar.fe?.(monthCodeNumber, isLeapMonth, fields.day) : void 0;
      day = void 0 !== constrainedDay ? constrainedDay : fields.day;
    }
  }
  return createMonthDayFromMonthCodeParts(calendar, monthCodeNumber, isLeapMonth, day, fields.day, overflow);
}

function createYearMonthFromCalendarParts(calendar, year, month) {
  return createDateSlots(checkIsoYearMonthInBounds(computeCalendarIsoFieldsFromParts(calendar, year, month, 1)), calendar);
}

function createMonthDayFromCalendarParts(calendar, year, month, day) {
  const [monthCodeNumber, isLeapMonth] = computeCalendarMonthCodeParts(calendar, year, month);
  return createMonthDayFromMonthCodeParts(calendar, monthCodeNumber, isLeapMonth, day, day, 0);
}

function createMonthDayFromMonthCodeParts(calendar, monthCodeNumber, isLeapMonthArg, day, requestedDay, overflow) {
  let isLeapMonth = isLeapMonthArg;
  isLeapMonth && ((calendar && calendar.R?.[monthCodeNumber]) ?? 1 / 0) < requestedDay && (1 === overflow && throwRangeError(invalidLeapMonth), 
  isLeapMonth = 0, day = internal_constrainToRange(requestedDay, 1, (calendar && calendar.O) ?? 1 / 0));
  let res = calendar ? calendar.u(monthCodeNumber, Boolean(isLeapMonth), day) : computeIsoYearMonthFieldsForMonthDay(monthCodeNumber, Boolean(isLeapMonth));
  for (;!res && 0 === overflow && day > 1; ) {
    day--, res = calendar ? calendar.u(monthCodeNumber, Boolean(isLeapMonth), day) : computeIsoYearMonthFieldsForMonthDay(monthCodeNumber, Boolean(isLeapMonth));
  }
  res || throwRangeError("Cannot guess year");
  const {year: finalYear, month: finalMonth} = res;
  return createDateSlots(checkIsoDateInBounds(computeCalendarIsoFieldsFromParts(calendar, finalYear, finalMonth, day)), calendar);
}

function parseMonthCodeField(fields) {
  if (void 0 !== fields.monthCode) {
    return parseMonthCode(fields.monthCode);
  }
}

const RawDateTimeFormat = Intl.DateTimeFormat;

function formatEpochMilliToPartsRecord(intlFormat, epochMilli) {
  epochMilli < -864e13 && throwRangeError(outOfBoundsDate);
  const parts = intlFormat.formatToParts(epochMilli);
  const hash = {};
  for (const part of parts) {
    hash[part.type] = part.value;
  }
  return hash;
}

const utcTimeZoneId = "UTC";

const timeZonePeriodDaysByName = {
  "El_Aaiun": 16,
  "Tucuman": 12,
  "Tirane": 11,
  "Riga": 10,
  "Simferopol": 9,
  "Vienna": 9,
  "Tunis": 8,
  "Boa_Vista": 6,
  "Fortaleza": 6,
  "Maceio": 6,
  "Noronha": 6,
  "Recife": 6,
  "Gaza": 6,
  "Hebron": 6,
  "DeNoronha": 6
};

const minPossibleTransitionSec = -4e9;

function refineTimeDisplayTuple(options, maxSmallestUnit = 4) {
  const subsecDigits = coerceFractionalSecondDigits(options);
  const roundingMode = coerceRoundingMode(options, 4);
  const smallestUnit = coerceSmallestUnit(options);
  return [ roundingMode, ...resolveSmallestUnitAndSubsecDigits(validateUnitRange(smallestUnitStr, smallestUnit, 0, maxSmallestUnit), subsecDigits) ];
}

function refineDateDisplayOptions(options) {
  return coerceCalendarDisplay(normalizeOptions(options));
}

function refineTimeDisplayOptions(options, maxSmallestUnit) {
  return refineTimeDisplayTuple(normalizeOptions(options), maxSmallestUnit);
}

function resolveSmallestUnitAndSubsecDigits(smallestUnit, subsecDigits) {
  return null != smallestUnit ? [ unitNanoMap[smallestUnit], smallestUnit < 4 ? 9 - 3 * smallestUnit : -1 ] : [ void 0 === subsecDigits ? 1 : 10 ** (9 - subsecDigits), subsecDigits ];
}

function formatInstantIso(refineTimeZoneString, instantSlots, options) {
  const [timeZoneArg, roundingMode, nanoInc, subsecDigits] = (options => {
    const subsecDigits = coerceFractionalSecondDigits(options = normalizeOptions(options));
    const roundingMode = coerceRoundingMode(options, 4);
    const smallestUnit = coerceSmallestUnit(options);
    return [ options.timeZone, roundingMode, ...resolveSmallestUnitAndSubsecDigits(validateUnitRange(smallestUnitStr, smallestUnit, 0, 4), subsecDigits) ];
  })(options);
  const providedTimeZone = void 0 !== timeZoneArg;
  return ((providedTimeZone, timeZone, epochNano, roundingMode, nanoInc, subsecDigits) => {
    epochNano = roundBigNanoToDayOriginInc(epochNano, BigInt(nanoInc), roundingMode);
    const offsetNano = timeZone.B(epochNano);
    return formatIsoDateTimeFields(epochNanoToIsoDateTime(epochNano + BigInt(offsetNano)), subsecDigits) + (providedTimeZone ? formatOffsetNano(roundToMinute(offsetNano)) : "Z");
  })(providedTimeZone, queryTimeZone(providedTimeZone ? refineTimeZoneString(timeZoneArg) : "UTC"), instantSlots.epochNanoseconds, roundingMode, nanoInc, subsecDigits);
}

function formatInstantIsoAuto(instantSlots) {
  return formatIsoDateTimeFields(epochNanoToIsoDateTime(instantSlots.epochNanoseconds), void 0) + "Z";
}

function formatZonedDateTimeIso(zonedDateTimeSlots0, options) {
  const displayOptions = (options => {
    options = normalizeOptions(options);
    const calendarDisplay = coerceCalendarDisplay(options);
    const subsecDigits = coerceFractionalSecondDigits(options);
    const offsetDisplay = coerceOffsetDisplay(options);
    const roundingMode = coerceRoundingMode(options, 4);
    const smallestUnit = coerceSmallestUnit(options);
    return [ calendarDisplay, coerceTimeZoneDisplay(options), offsetDisplay, roundingMode, ...resolveSmallestUnitAndSubsecDigits(validateUnitRange(smallestUnitStr, smallestUnit, 0, 4), subsecDigits) ];
  })(options);
  return ((calendar, timeZoneId, timeZone, epochNano, calendarDisplay, timeZoneDisplay, offsetDisplay, roundingMode, nanoInc, subsecDigits) => {
    epochNano = roundBigNanoToDayOriginInc(epochNano, BigInt(nanoInc), roundingMode);
    const offsetNano = timeZone.B(epochNano);
    return formatIsoDateTimeFields(epochNanoToIsoDateTime(epochNano + BigInt(offsetNano)), subsecDigits) + formatOffsetNano(roundToMinute(offsetNano), offsetDisplay) + formatTimeZone(timeZoneId, timeZoneDisplay) + formatCalendar(calendar, calendarDisplay);
  })(zonedDateTimeSlots0.calendar, zonedDateTimeSlots0.timeZone.id, zonedDateTimeSlots0.timeZone, zonedDateTimeSlots0.epochNanoseconds, ...displayOptions);
}

function formatZonedDateTimeIsoAuto(zonedDateTimeSlots) {
  const calendar = zonedDateTimeSlots.calendar;
  const timeZone = zonedDateTimeSlots.timeZone;
  const offsetNano = timeZone.B(zonedDateTimeSlots.epochNanoseconds);
  return formatIsoDateTimeFields(epochNanoToIsoDateTime(zonedDateTimeSlots.epochNanoseconds + BigInt(offsetNano)), void 0) + formatOffsetNano(roundToMinute(offsetNano)) + formatTimeZone(timeZone.id, 0) + (calendar === isoCalendarImpl ? "" : formatCalendarId(getCalendarSlotId(calendar), 0));
}

function formatPlainDateTimeIso(plainDateTimeSlots0, options) {
  const displayOptions = (options => (options = normalizeOptions(options), [ coerceCalendarDisplay(options), ...refineTimeDisplayTuple(options) ]))(options);
  return ((calendar, isoDateTime, calendarDisplay, roundingMode, nanoInc, subsecDigits) => formatIsoDateTimeFields(roundDateTimeToInc(isoDateTime, nanoInc, roundingMode), subsecDigits) + formatCalendar(calendar, calendarDisplay))(plainDateTimeSlots0.calendar, plainDateTimeSlots0, ...displayOptions);
}

function formatDateTimeIsoAuto(isoDateTimeSlots) {
  const calendar = isoDateTimeSlots.calendar;
  return formatIsoDateTimeFields(isoDateTimeSlots, void 0) + (calendar === isoCalendarImpl ? "" : formatCalendarId(getCalendarSlotId(calendar), 0));
}

function formatPlainDateIso(plainDateSlots, options) {
  return calendar = plainDateSlots.calendar, isoDate = plainDateSlots, calendarDisplay = refineDateDisplayOptions(options), 
  formatIsoDateFields(isoDate) + formatCalendar(calendar, calendarDisplay);
  var calendar, isoDate, calendarDisplay;
}

function formatDateIsoAuto(plainDateSlots) {
  return formatIsoDateFields(plainDateSlots) + (plainDateSlots.calendar === isoCalendarImpl ? "" : formatCalendarId(getCalendarSlotId(plainDateSlots.calendar), 0));
}

function formatPlainYearMonthIso(plainYearMonthSlots, options) {
  return formatDateLikeIso(plainYearMonthSlots.calendar, formatIsoYearMonthFields, plainYearMonthSlots, refineDateDisplayOptions(options));
}

function formatYearMonthIsoAuto(plainYearMonthSlots) {
  const calendar = plainYearMonthSlots.calendar;
  return calendar !== isoCalendarImpl ? formatIsoDateFields(plainYearMonthSlots) + formatCalendarId(getCalendarSlotId(calendar), 0) : formatIsoYearMonthFields(plainYearMonthSlots);
}

function formatPlainMonthDayIso(plainMonthDaySlots, options) {
  return formatDateLikeIso(plainMonthDaySlots.calendar, formatIsoMonthDayFields, plainMonthDaySlots, refineDateDisplayOptions(options));
}

function formatMonthDayIsoAuto(plainMonthDaySlots) {
  const calendar = plainMonthDaySlots.calendar;
  return calendar !== isoCalendarImpl ? formatIsoDateFields(plainMonthDaySlots) + formatCalendarId(getCalendarSlotId(calendar), 0) : formatIsoMonthDayFields(plainMonthDaySlots);
}

function formatDateLikeIso(calendar, formatSimple, isoDate, calendarDisplay) {
  const showCalendar = calendarDisplay > 1 || 0 === calendarDisplay && calendar !== isoCalendarImpl;
  return 1 === calendarDisplay ? calendar === isoCalendarImpl ? formatSimple(isoDate) : formatIsoDateFields(isoDate) : showCalendar ? formatIsoDateFields(isoDate) + formatCalendarId(getCalendarSlotId(calendar), 2 === calendarDisplay) : formatSimple(isoDate);
}

function formatPlainTimeIso(slots, options) {
  return ((fields, roundingMode, nanoInc, subsecDigits) => formatTimeFields(roundTimeToInc(fields, nanoInc, roundingMode)[0], subsecDigits))(slots, ...refineTimeDisplayOptions(options));
}

function formatTimeIsoAuto(slots) {
  return formatTimeFields(slots, void 0);
}

function formatDurationIso(slots, options) {
  const [roundingMode, nanoInc, subsecDigits] = refineTimeDisplayOptions(options, 3);
  return nanoInc > 1 && ((slots = {
    ...slots,
    ...roundDayTimeDurationByInc(slots, nanoInc, roundingMode)
  }).sign = computeDurationSign(slots), validateDurationFields(slots)), formatDurationSlots(slots, subsecDigits);
}

function formatDurationIsoAuto(slots) {
  return formatDurationSlots(slots, void 0);
}

function formatDurationSlots(durationSlots, subsecDigits) {
  const {sign: sign} = durationSlots;
  const abs = -1 === sign ? negateDurationFields(durationSlots) : durationSlots;
  const {hours: hours, minutes: minutes} = abs;
  const bigNano = durationSubMinuteToBigNano(abs);
  const wholeSec = Number(bigNano / bigNanoInSec);
  const subsecNano = Number(bigNano % bigNanoInSec);
  validateDurationTimeUnit(wholeSec);
  const subsecNanoString = formatSubsecNano(subsecNano, subsecDigits);
  const forceSec = subsecDigits >= 0 || !sign || subsecNanoString;
  return (sign < 0 ? "-" : "") + "P" + formatDurationFragments({
    "Y": formatDurationNumber(abs.years),
    "M": formatDurationNumber(abs.months),
    "W": formatDurationNumber(abs.weeks),
    "D": formatDurationNumber(abs.days)
  }) + (hours || minutes || wholeSec || forceSec ? "T" + formatDurationFragments({
    "H": formatDurationNumber(hours),
    "M": formatDurationNumber(minutes),
    "S": formatDurationNumber(wholeSec, forceSec) + subsecNanoString
  }) : "");
}

function formatDurationFragments(fragObj) {
  const parts = [];
  for (const fragName in fragObj) {
    const fragVal = fragObj[fragName];
    fragVal && parts.push(fragVal, fragName);
  }
  return parts.join("");
}

function formatDurationNumber(n, force) {
  if (!n && !force) {
    return "";
  }
  const options = Object.create(null);
  return options.useGrouping = 0, n.toLocaleString("fullwide", options);
}

function formatIsoDateTimeFields(isoDateTime, subsecDigits) {
  return formatIsoDateFields(isoDateTime) + "T" + formatTimeFields(isoDateTime, subsecDigits);
}

function formatIsoDateFields(isoDate) {
  return formatIsoYearMonthFields(isoDate) + "-" + padNumber2(isoDate.day);
}

function formatIsoYearMonthFields(isoDate) {
  const {year: year} = isoDate;
  return (year < 0 || year > 9999 ? getSignStr(year) + padNumber(6, Math.abs(year)) : padNumber(4, year)) + "-" + padNumber2(isoDate.month);
}

function formatIsoMonthDayFields(isoDate) {
  return padNumber2(isoDate.month) + "-" + padNumber2(isoDate.day);
}

function formatTimeFields(timeFields, subsecDigits) {
  const parts = [ padNumber2(timeFields.hour), padNumber2(timeFields.minute) ];
  return -1 !== subsecDigits && parts.push(padNumber2(timeFields.second) + ((millisecond, microsecond, nanosecond, subsecDigits) => formatSubsecNano(millisecond * internal_nanoInMilli + microsecond * internal_nanoInMicro + nanosecond, subsecDigits))(timeFields.millisecond, timeFields.microsecond, timeFields.nanosecond, subsecDigits)), 
  parts.join(":");
}

function formatOffsetNano(offsetNano, offsetDisplay = 0) {
  if (1 === offsetDisplay) {
    return "";
  }
  const [hour, nanoRemainder0] = divModFloor(Math.abs(offsetNano), internal_nanoInHour);
  const [minute, nanoRemainder1] = divModFloor(nanoRemainder0, internal_nanoInMinute);
  const [second, nanoRemainder2] = divModFloor(nanoRemainder1, internal_nanoInSec);
  return getSignStr(offsetNano) + padNumber2(hour) + ":" + padNumber2(minute) + (second || nanoRemainder2 ? ":" + padNumber2(second) + formatSubsecNano(nanoRemainder2) : "");
}

function formatTimeZone(timeZoneId, timeZoneDisplay) {
  return 1 !== timeZoneDisplay ? "[" + (2 === timeZoneDisplay ? "!" : "") + timeZoneId + "]" : "";
}

function formatCalendar(calendar, calendarDisplay) {
  return calendarDisplay > 1 || 0 === calendarDisplay && calendar !== isoCalendarImpl ? formatCalendarId(getCalendarSlotId(calendar), 2 === calendarDisplay) : "";
}

function formatCalendarId(calendarId, isCritical) {
  return "[" + (isCritical ? "!" : "") + "u-ca=" + calendarId + "]";
}

const trailingZerosRE = /0+$/;

function formatSubsecNano(totalNano, subsecDigits) {
  let s = padNumber(9, totalNano);
  return s = void 0 === subsecDigits ? s.replace(trailingZerosRE, "") : s.slice(0, subsecDigits), 
  s ? "." + s : "";
}

function getSignStr(num) {
  return num < 0 ? "-" : "+";
}

const icuRegExp = /^(AC|AE|AG|AR|AS|BE|BS|CA|CN|CS|CT|EA|EC|IE|IS|JS|MI|NE|NS|PL|PN|PR|PS|SS|VS)T$/;

const badCharactersRegExp = /[^\w\/:+-]+/;

function refineTimeZoneId(rawId) {
  return resolveTimeZoneId(requireString(rawId));
}

function resolveTimeZoneId(rawId) {
  return resolveTimeZoneRecord(rawId).id;
}

const resolveTimeZoneRecord = /*@__PURE__*/ memoize(rawId => {
  const upperRawId = rawId.toUpperCase();
  const offsetRecord = (upperRawId => {
    const offsetNano = parseOffsetNanoMaybe(upperRawId, 1);
    if (void 0 !== offsetNano) {
      return {
        id: formatOffsetNano(offsetNano),
        X: offsetNano,
        m: offsetNano
      };
    }
  })(upperRawId);
  if (offsetRecord) {
    return {
      kind: "fixed",
      ...offsetRecord
    };
  }
  const normId = "UTC" === upperRawId ? "UTC" : (rawId => (badCharactersRegExp.test(rawId) && throwRangeError(invalidTimeZone(rawId)), 
  icuRegExp.test(rawId) && throwRangeError("Forbidden ICU TimeZone"), rawId.toLowerCase().split("/").map((part, partI) => (part.length <= 3 || /\d/.test(part)) && !/etc|yap/.test(part) ? part.toUpperCase() : part.replace(/baja|dumont|[a-z]+/g, (a, i) => a.length <= 2 && !partI || "in" === a || "chat" === a ? a.toUpperCase() : a.length > 2 || !i ? capitalize(a).replace(/island|noronha|murdo|rivadavia|urville/, capitalize) : a)).join("/")))(rawId);
  return queryNamedTimeZoneRecord(normId);
});

const queryNamedTimeZoneRecord = /*@__PURE__*/ memoize(normId => {
  if ("UTC" === normId) {
    return {
      kind: "utc",
      id: normId,
      m: normId
    };
  }
  const format = (normId => new RawDateTimeFormat("en-u-hc-h23", {
    calendar: "iso8601",
    timeZone: normId,
    era: "short",
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric"
  }))(normId);
  return {
    kind: "named",
    id: normId,
    format: format,
    m: format.resolvedOptions().timeZone
  };
});

function queryTimeZone(rawTimeZoneId) {
  const record = resolveTimeZoneRecord(rawTimeZoneId);
  return queryTimeZoneRecord(record.id, record);
}

const queryTimeZoneRecord = /*@__PURE__*/ memoize((normTimeZoneId, record) => "named" === record.kind ? new IntlTimeZone(normTimeZoneId, record.m, record.format) : new FixedTimeZone(normTimeZoneId, record.m, "fixed" === record.kind ? record.X : 0));

class FixedTimeZone {
  constructor(id, compareKey, offsetNano) {
    this.id = id, this.m = compareKey, this.X = offsetNano;
  }
  B() {
    return this.X;
  }
  N(isoDateTime) {
    return [ isoDateTimeAndOffsetToEpochNano(isoDateTime, this.X) ];
  }
  C() {}
}

class IntlTimeZone {
  constructor(id, compareKey, format) {
    this.id = id, this.m = compareKey, this.oe = ((computeOffsetSec, periodDays) => {
      const getSample = memoize(computeOffsetSec);
      const getSplit = memoize(createSplitTuple);
      const periodSec = 86400 * periodDays;
      function getOffsetSec(epochSec) {
        const [startEpochSec, endEpochSec] = computePeriod(epochSec, periodSec);
        const clampedStartEpochSec = clampIntlSampleEpochSec(startEpochSec);
        const clampedEndEpochSec = clampIntlSampleEpochSec(endEpochSec);
        const startOffsetSec = getSample(clampedStartEpochSec);
        const endOffsetSec = getSample(clampedEndEpochSec);
        return startOffsetSec === endOffsetSec ? startOffsetSec : pinch(getSplit(clampedStartEpochSec, clampedEndEpochSec), startOffsetSec, endOffsetSec, epochSec);
      }
      function searchTransition(searchEpochSec, direction, searchLimit, epochSec = searchEpochSec) {
        let [startEpochSec, endEpochSec] = computePeriod(searchEpochSec, periodSec);
        const inc = periodSec * direction;
        const inBounds = () => direction < 0 ? endEpochSec > searchLimit : startEpochSec < searchLimit;
        for (;inBounds(); ) {
          const clampedStartEpochSec = clampIntlSampleEpochSec(startEpochSec);
          const clampedEndEpochSec = clampIntlSampleEpochSec(endEpochSec);
          const startOffsetSec = getSample(clampedStartEpochSec);
          const endOffsetSec = getSample(clampedEndEpochSec);
          if (startOffsetSec !== endOffsetSec) {
            const split = getSplit(clampedStartEpochSec, clampedEndEpochSec);
            pinch(split, startOffsetSec, endOffsetSec);
            const transitionEpochSec = split[0];
            if ((compareNumbers(transitionEpochSec, epochSec) || 1) === direction) {
              return transitionEpochSec;
            }
          }
          startEpochSec += inc, endEpochSec += inc;
        }
      }
      function pinch(split, startOffsetSec, endOffsetSec, forEpochSec) {
        let offsetSec;
        let splitDurSec;
        for (;(void 0 === forEpochSec || void 0 === (offsetSec = forEpochSec < split[0] ? startOffsetSec : forEpochSec >= split[1] ? endOffsetSec : void 0)) && (splitDurSec = split[1] - split[0]); ) {
          const middleEpochSec = split[0] + Math.floor(splitDurSec / 2);
          computeOffsetSec(middleEpochSec) === endOffsetSec ? split[1] = middleEpochSec : split[0] = middleEpochSec + 1;
        }
        return offsetSec;
      }
      return {
        Ae(zonedEpochSec) {
          const wideOffsetSec0 = getOffsetSec(zonedEpochSec - 86400);
          const wideOffsetSec1 = getOffsetSec(zonedEpochSec + 86400);
          const wideUtcEpochSec0 = zonedEpochSec - wideOffsetSec0;
          const wideUtcEpochSec1 = zonedEpochSec - wideOffsetSec1;
          if (wideOffsetSec0 === wideOffsetSec1) {
            return [ wideUtcEpochSec0 ];
          }
          const narrowOffsetSec0 = getOffsetSec(wideUtcEpochSec0);
          return narrowOffsetSec0 === getOffsetSec(wideUtcEpochSec1) ? [ zonedEpochSec - narrowOffsetSec0 ] : wideOffsetSec0 > wideOffsetSec1 ? [ wideUtcEpochSec0, wideUtcEpochSec1 ] : [];
        },
        ze: getOffsetSec,
        C(epochSec, direction) {
          if (!(direction > 0 && epochSec >= 864e10)) {
            if (direction < 0) {
              if (epochSec <= minPossibleTransitionSec) {
                return;
              }
              return epochSec > 4e9 ? searchTransition(epochSec, -1, epochSec - 94867200) ?? searchTransition(4e9, -1, minPossibleTransitionSec) : searchTransition(epochSec, -1, minPossibleTransitionSec);
            }
            return searchTransition(Math.max(epochSec, minPossibleTransitionSec) - 1, 1, Math.max(epochSec, Math.floor(Date.now() / 1e3)) + 94867200, epochSec);
          }
        }
      };
    })((format => epochSec => {
      const intlParts = formatEpochMilliToPartsRecord(format, 1e3 * epochSec);
      return 86400 * isoPartsToEpochDays((intlParts => {
        const relatedYear = intlParts.relatedYear;
        if (void 0 !== relatedYear) {
          return parseInt(relatedYear);
        }
        const year = parseInt(intlParts.year);
        return void 0 !== intlParts.era && "bce" === normalizeEraName(intlParts.era) ? 1 - year : year;
      })(intlParts), parseInt(intlParts.month), parseInt(intlParts.day)) + 3600 * parseInt(intlParts.hour) + 60 * parseInt(intlParts.minute) + parseInt(intlParts.second) - epochSec;
    })(format), (timeZoneId => {
      const timeZoneName = timeZoneId.split("/").pop();
      return timeZonePeriodDaysByName[timeZoneName] || 19;
    })(id));
  }
  B(epochNano) {
    return this.oe.ze((epochNano => epochNanoToSecMod(epochNano)[0])(epochNano)) * internal_nanoInSec;
  }
  N(isoDateTime) {
    const zonedEpochSec = 86400 * isoDateToEpochDays(isoDateTime) + timeFieldsToSec(isoDateTime);
    const subsecNano = timeFieldsToSubsecNano(isoDateTime);
    return this.oe.Ae(zonedEpochSec).map(epochSec => checkEpochNanoInBounds(BigInt(epochSec) * bigNanoInSec + BigInt(subsecNano)));
  }
  C(epochNano, direction) {
    const [epochSec, subsecNano] = epochNanoToSecMod(epochNano);
    const resEpochSec = this.oe.C(epochSec + (direction > 0 || subsecNano ? 1 : 0), direction);
    if (void 0 !== resEpochSec) {
      return BigInt(resEpochSec) * bigNanoInSec;
    }
  }
}

function createSplitTuple(startEpochSec, endEpochSec) {
  return [ startEpochSec, endEpochSec ];
}

function computePeriod(epochSec, periodSec) {
  const startEpochSec = Math.floor(epochSec / periodSec) * periodSec;
  return [ startEpochSec, startEpochSec + periodSec ];
}

function clampIntlSampleEpochSec(epochSec) {
  return internal_constrainToRange(epochSec, -1e10, 864e10);
}

function refineMaybeZonedDateTimeObjectLike(refineTimeZoneString, calendar, bag) {
  const fields = readAndRefineBagFields(bag, getCalendarFieldNames(calendar, dateTimeAndZoneFieldNamesAlpha, dateTimeAndZoneFieldNamesWithEraAlpha), zonedDateTimeFieldRefiners, [], 0);
  const isZoned = void 0 !== fields.timeZone;
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar);
  const isoDate = createDateFromRefinedFields(fields, calendar, year, monthCodeParts, 0);
  if (isZoned) {
    const timeFields = resolveTimeFields(fields);
    const timeZone = queryTimeZone(refineTimeZoneString(fields.timeZone));
    return {
      epochNanoseconds: getMatchingInstantFor(timeZone, combineDateAndTime(isoDate, timeFields), fields.offset),
      timeZone: timeZone,
      calendar: calendar
    };
  }
  return isoDate;
}

function refineZonedDateTimeObjectLike(refineTimeZoneString, calendar, bag, options) {
  const fields = readAndRefineBagFields(bag, getCalendarFieldNames(calendar, dateTimeAndZoneFieldNamesAlpha, dateTimeAndZoneFieldNamesWithEraAlpha), zonedDateTimeFieldRefiners, timeZoneFieldNames, 0);
  const timeZoneId = refineTimeZoneString(fields.timeZone);
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar);
  const [overflow, offsetDisambig, epochDisambig] = refineZonedFieldOptions(options);
  const isoDate = createDateFromRefinedFields(fields, calendar, year, monthCodeParts, overflow);
  const timeFields = resolveTimeFields(fields, overflow);
  const timeZone = queryTimeZone(timeZoneId);
  return createZonedEpochNanoSlots(getMatchingInstantFor(timeZone, combineDateAndTime(isoDate, timeFields), fields.offset, offsetDisambig, epochDisambig), timeZone, calendar);
}

function refinePlainDateTimeObjectLike(calendar, bag, options) {
  const fields = readAndRefineBagFields(bag, getCalendarFieldNames(calendar, dateTimeFieldNamesAlpha, dateTimeFieldNamesWithEraAlpha), dateTimeFieldRefiners, [], 0);
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar);
  const overflow = internal_refineOverflowOptions(options);
  return createDateTimeFromRefinedFields(createDateFromRefinedFields(fields, calendar, year, monthCodeParts, overflow), resolveTimeFields(fields, overflow), calendar);
}

function refinePlainDateObjectLike(calendar, bag, options, requireFields = []) {
  const fields = readAndRefineBagFields(bag, getCalendarFieldNames(calendar, dateFieldNamesAlpha, dateFieldNamesWithEraAlpha), dateFieldRefiners, requireFields);
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar);
  return createDateFromRefinedFields(fields, calendar, year, monthCodeParts, internal_refineOverflowOptions(options));
}

function refinePlainYearMonthObjectLike(calendar, bag, options, requireFields) {
  const fields = readAndRefineBagFields(bag, getCalendarFieldNames(calendar, yearMonthFieldNamesAlpha, yearMonthFieldNamesWithEraAlpha), dateFieldRefiners, requireFields);
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar, 1);
  return createYearMonthFromRefinedFields(fields, calendar, year, monthCodeParts, internal_refineOverflowOptions(options));
}

function refinePlainMonthDayObjectLike(calendar, calendarAbsent, bag, options) {
  const fields = readAndRefineBagFields(bag, getCalendarFieldNames(calendar, dateFieldNamesAlpha, dateFieldNamesWithEraAlpha), dateFieldRefiners, dayFieldNamesAsc, 0);
  calendarAbsent && void 0 !== fields.month && void 0 === fields.monthCode && void 0 === fields.year && (fields.year = 1972);
  const [year, monthCodeParts] = refineMonthDayFields(fields, calendar);
  return createMonthDayFromRefinedFields(fields, calendar, year, monthCodeParts, internal_refineOverflowOptions(options));
}

function refinePlainTimeObjectLike(bag, options) {
  return resolveTimeFields(readAndRefineBagFields(bag, timeFieldNamesAlpha, timeFieldRefiners, [], 1), internal_refineOverflowOptions(options));
}

function refineDurationObjectLike(bag) {
  const durationFields = readAndRefineBagFields(bag, durationFieldNamesAlpha, durationFieldRefiners);
  return createDurationSlots(validateDurationFields({
    ...durationFieldDefaults,
    ...durationFields
  }));
}

function throwFailedParse(s) {
  throwRangeError(failedParse(s));
}

function parseInstant(s) {
  const organized = parseDateTimeLike(s = requireString(toPrimitiveWithStringHint(s)));
  let offsetNano;
  return organized || throwFailedParse(s), organized.I ? offsetNano = 0 : organized.offset ? offsetNano = parseOffsetNano(organized.offset) : throwFailedParse(s), 
  createEpochNanoSlots(isoDateTimeAndOffsetToEpochNano(organized, offsetNano));
}

function parseRelativeToSlots(s, resolveCalendar) {
  const organized = parseDateTimeLike(requireString(s));
  return organized && organized.timeZoneId ? finalizeZonedDateTime(organized, resolveCalendar, void 0) : finalizeDate(parsePlainDateLike(s), resolveCalendar);
}

function parseZonedDateTime(s, resolveCalendar, options) {
  const organized = parseDateTimeLike(requireString(s));
  return organized && organized.timeZoneId || throwFailedParse(s), finalizeZonedDateTime(organized, resolveCalendar, options);
}

function parsePlainDateTime(s, resolveCalendar) {
  const organized = parsePlainDateLike(s);
  return checkIsoDateTimeInBounds(organized), {
    ...combineDateAndTime(organized, organized),
    calendar: resolveCalendar(organized.calendarId)
  };
}

function parsePlainDate(s, resolveCalendar) {
  return finalizeDate(parsePlainDateLike(s), resolveCalendar);
}

function parsePlainYearMonth(s, resolveCalendar) {
  const organized = parseYearMonthOnly(requireString(s)) || parsePlainDateLike(s);
  const calendar = resolveCalendar(organized.calendarId);
  return createDateSlots(checkIsoYearMonthInBounds(moveToStartOfMonth(calendar, checkIsoYearMonthInBounds(organized))), calendar);
}

function parsePlainMonthDay(s, resolveCalendar) {
  const organized = parseMonthDayOnly(requireString(s)) || parsePlainDateLike(s);
  if ("iso8601" === organized.calendarId) {
    return createDateSlots({
      ...organized,
      year: 1972
    }, resolveCalendar("iso8601"));
  }
  const {calendar: calendar} = finalizeDate(organized, resolveCalendar);
  const {year: origYear, month: origMonth, day: day} = computeCalendarDateFields(calendar, organized);
  const [monthCodeNumber, isLeapMonth] = computeCalendarMonthCodeParts(calendar, origYear, origMonth);
  const yearMonthFields = calendar ? calendar.u(monthCodeNumber, isLeapMonth, day) : computeIsoYearMonthFieldsForMonthDay(monthCodeNumber, isLeapMonth);
  return yearMonthFields || throwRangeError("Cannot guess year"), createDateSlots(checkIsoDateInBounds(computeCalendarIsoFieldsFromParts(calendar, yearMonthFields.year, yearMonthFields.month, day)), calendar);
}

function parsePlainTime(s) {
  const organized = parseDateTimeLike(s = requireString(s)) || parseTimeOnly(s);
  return (!organized || !organized.se || organized.I || parseYearMonthOnly(s) || parseMonthDayOnly(s)) && throwFailedParse(s), 
  createTimeSlots(organized);
}

function parseDuration(s) {
  const parts = durationRegExp.exec(requireString(s));
  parts && !invalidDurationRegExp.test(s) || throwFailedParse(s);
  const fraction = nanoToGivenFields(3600 * parseSubsecNano(parts[7] || "") + 60 * parseSubsecNano(parts[9] || "") + parseSubsecNano(parts[11] || ""), 4, durationFieldNamesAsc);
  const durationFields = {
    ...fraction,
    years: parseInt0(parts[2]),
    months: parseInt0(parts[3]),
    weeks: parseInt0(parts[4]),
    days: parseInt0(parts[5]),
    hours: parseInt0(parts[6]),
    minutes: parseInt0(parts[8]) + fraction.minutes,
    seconds: parseInt0(parts[10]) + fraction.seconds
  };
  return createDurationSlots(validateDurationFields("-" === parts[1] ? negateDurationFields(durationFields) : durationFields));
}

function parseCalendarId(s) {
  const organized = parseDateTimeLike(s) || parseYearMonthOnly(s) || parseMonthDayOnly(s) || parseTimeOnly(s);
  return organized ? organized.calendarId : s;
}

function parseTimeZoneId(s) {
  const parsed = parseDateTimeLike(s);
  return parsed && (parsed.timeZoneId || parsed.I && "UTC" || parsed.offset) || s;
}

function parsePlainDateLike(s) {
  const organized = parseDateTimeLike(requireString(s));
  return organized && !organized.I || throwFailedParse(s), organized;
}

function finalizeZonedDateTime(organized, resolveCalendar, options) {
  const timeZone = queryTimeZone(resolveTimeZoneId(organized.timeZoneId));
  let epochNano;
  if (organized.se) {
    const offsetNano = organized.offset ? parseOffsetNano(organized.offset) : void 0;
    const [, offsetDisambig, epochDisambig] = refineZonedFieldOptions(options);
    epochNano = getMatchingInstantFor(timeZone, organized, offsetNano, offsetDisambig, epochDisambig, !(timeZone.X || void 0 === organized.offset || (offset = organized.offset, 
    offset.length > 6)), organized.I);
  } else {
    refineZonedFieldOptions(options), epochNano = getStartOfDayInstantFor(timeZone, organized);
  }
  var offset;
  return checkEpochNanoInBounds(epochNano), createZonedEpochNanoSlots(epochNano, timeZone, resolveCalendar(organized.calendarId));
}

function finalizeDate(organized, resolveCalendar) {
  return createDateSlots(checkIsoDateInBounds(organized), resolveCalendar(organized.calendarId));
}

function timeRegExpStr(separatorIndex, leapSecondStr = "") {
  return `([01]\\d|2[0-3])(?:(:?)([0-5]\\d)(?:\\${separatorIndex}([0-5]\\d${leapSecondStr})(?:[.,](\\d{1,9}))?)?)?`;
}

const dateTimeRegExpStr = "((?!-0{6})[+-]\\d{6}|\\d{4})(-?)(0[1-9]|1[0-2])\\2(0[1-9]|[12]\\d|3[01])(?:[Tt ]" + timeRegExpStr(6, "|60") + "(?:([Zz])|(([+-])" + timeRegExpStr(14) + "))?)?";

const yearMonthRegExp = /*@__PURE__*/ createRegExp("((?!-0{6})[+-]\\d{6}|\\d{4})-?(0[1-9]|1[0-2])(?:\\[!?([+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?|[a-zA-Z._][\\w.+-]*(?:/[a-zA-Z._][\\w.+-]*)*)\\])?((?:\\[!?[a-z_][a-z\\d_-]*=[a-zA-Z\\d]+(?:-[a-zA-Z\\d]+)*\\])*)");

const monthDayRegExp = /*@__PURE__*/ createRegExp("(?:--)?(0[1-9]|1[0-2])-?(0[1-9]|[12]\\d|3[01])(?:\\[!?([+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?|[a-zA-Z._][\\w.+-]*(?:/[a-zA-Z._][\\w.+-]*)*)\\])?((?:\\[!?[a-z_][a-z\\d_-]*=[a-zA-Z\\d]+(?:-[a-zA-Z\\d]+)*\\])*)");

const dateTimeRegExp = /*@__PURE__*/ createRegExp(dateTimeRegExpStr + "(?:\\[!?([+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?|[a-zA-Z._][\\w.+-]*(?:/[a-zA-Z._][\\w.+-]*)*)\\])?((?:\\[!?[a-z_][a-z\\d_-]*=[a-zA-Z\\d]+(?:-[a-zA-Z\\d]+)*\\])*)");

const annotationRegExp = /\[(!?)([^=]+)=([^\]]+)/g;

const durationRegExp = /^([+-])?P(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(?:T(?:(\d+)(?:[.,](\d{1,9}))?H)?(?:(\d+)(?:[.,](\d{1,9}))?M)?(?:(\d+)(?:[.,](\d{1,9}))?S)?)?$/i;

const invalidDurationRegExp = /[PT]$|[.,]\d+[HMS]./i;

function parseDateTimeLike(s) {
  const parts = dateTimeRegExp.exec(s);
  if (!parts) {
    return;
  }
  const organized = (parts => ({
    year: parseInt(parts[1]),
    month: parseInt(parts[3]),
    day: parseInt(parts[4]),
    ...nanoToTimeAndDay(parseSubsecNano(parts[9] || ""))[0],
    hour: parseInt0(parts[5]),
    minute: parseInt0(parts[7]),
    second: Math.min(parseInt0(parts[8]), 59),
    ...organizeAnnotationParts(parts[18], parts[19]),
    se: !!parts[5],
    I: !!parts[10],
    offset: parts[11]
  }))(parts);
  return validateIsoDateFields(organized);
}

function parseYearMonthOnly(s) {
  const parts = yearMonthRegExp.exec(s);
  return parts ? requireIsoCalendar((parts => ({
    year: parseInt(parts[1]),
    month: parseInt(parts[2]),
    day: 1,
    ...organizeAnnotationParts(parts[3], parts[4])
  }))(parts)) : void 0;
}

function parseMonthDayOnly(s) {
  const parts = monthDayRegExp.exec(s);
  if (parts) {
    const organized = (parts => ({
      year: 1972,
      month: parseInt(parts[1]),
      day: parseInt(parts[2]),
      ...organizeAnnotationParts(parts[3], parts[4])
    }))(parts);
    if (allPropsEqual(calendarDateFieldNamesAsc, isoDate = organized, constrainIsoDateFields(isoDate))) {
      return requireIsoCalendar(organized);
    }
  }
  var isoDate;
}

function requireIsoCalendar(organized) {
  return "iso8601" !== organized.calendarId && throwFailedParse(organized.calendarId), 
  organized;
}

function parseTimeOnly(s) {
  const organized = parseDateTimeLike(s.replace(/^t?/i, "0000-01-01T"));
  return organized && !organized.I ? organized : void 0;
}

function organizeAnnotationParts(timeZoneId, s) {
  let calendarIsCritical;
  const calendarIds = [];
  return s.replace(annotationRegExp, (whole, criticalStr, key, value) => ("u-ca" === key ? (calendarIds.push(value.toLowerCase()), 
  calendarIsCritical || (calendarIsCritical = criticalStr)) : criticalStr && throwFailedParse(whole), 
  "")), calendarIds.length > 1 && calendarIsCritical && throwFailedParse(s), {
    timeZoneId: timeZoneId,
    calendarId: calendarIds[0] || "iso8601"
  };
}

function mergeCalendarFields(calendar, baseFields, additionalFields) {
  const merged = Object.assign(Object.create(null), baseFields);
  return spliceFields(merged, additionalFields, monthFieldNames), getCalendarEraOrigins(calendar) && (spliceFields(merged, additionalFields, allYearFieldNames), 
  calendar && calendar.je && spliceFields(merged, additionalFields, monthDayFieldNames, eraYearFieldNames)), 
  merged;
}

function spliceFields(dest, additional, allPropNames, deletablePropNames) {
  let anyMatching = 0;
  const nonMatchingPropNames = [];
  for (const propName of allPropNames) {
    void 0 !== additional[propName] ? anyMatching = 1 : nonMatchingPropNames.push(propName);
  }
  if (Object.assign(dest, additional), anyMatching) {
    for (const deletablePropName of deletablePropNames || nonMatchingPropNames) {
      delete dest[deletablePropName];
    }
  }
}

function mergeZonedDateTimeFields(calendar, zonedDateTimeSlots, modFields) {
  const validFieldNames = getCalendarFieldNames(calendar, dateTimeAndOffsetFieldNamesAlpha, dateTimeAndOffsetFieldNamesWithEraAlpha);
  const zonedSlots = zonedEpochSlotsToIso(zonedDateTimeSlots);
  const {year: year, month: month, day: day} = computeCalendarDateFields(calendar, zonedSlots);
  const origFields = {
    year: year,
    monthCode: computeMonthCode(calendar, year, month),
    day: day,
    hour: zonedSlots.hour,
    minute: zonedSlots.minute,
    second: zonedSlots.second,
    millisecond: zonedSlots.millisecond,
    microsecond: zonedSlots.microsecond,
    nanosecond: zonedSlots.nanosecond,
    offset: zonedSlots.offsetNanoseconds
  };
  const partialFields = readAndRefineBagFields(modFields, validFieldNames, zonedDateTimeFieldRefiners);
  const mergedCalendarFields = mergeCalendarFields(calendar, origFields, partialFields);
  return [ {
    ...origFields,
    ...partialFields
  }, mergedCalendarFields ];
}

function mergeDateTimeFields(calendar, plainDateTimeSlots, modFields) {
  const validFieldNames = getCalendarFieldNames(calendar, dateTimeFieldNamesAlpha, dateTimeFieldNamesWithEraAlpha);
  const {year: year, month: month, day: day} = computeCalendarDateFields(calendar, plainDateTimeSlots);
  const origFields = {
    year: year,
    monthCode: computeMonthCode(calendar, year, month),
    day: day,
    hour: plainDateTimeSlots.hour,
    minute: plainDateTimeSlots.minute,
    second: plainDateTimeSlots.second,
    millisecond: plainDateTimeSlots.millisecond,
    microsecond: plainDateTimeSlots.microsecond,
    nanosecond: plainDateTimeSlots.nanosecond
  };
  const partialFields = readAndRefineBagFields(modFields, validFieldNames, dateTimeFieldRefiners);
  const mergedCalendarFields = mergeCalendarFields(calendar, origFields, partialFields);
  return [ {
    ...origFields,
    ...partialFields
  }, mergedCalendarFields ];
}

function mergeDateFields(calendar, plainDateSlots, modFields) {
  const validFieldNames = getCalendarFieldNames(calendar, dateFieldNamesAlpha, dateFieldNamesWithEraAlpha);
  const {year: year, month: month, day: day} = computeCalendarDateFields(calendar, plainDateSlots);
  return mergeCalendarFields(calendar, {
    year: year,
    monthCode: computeMonthCode(calendar, year, month),
    day: day
  }, readAndRefineBagFields(modFields, validFieldNames, dateFieldRefiners));
}

function mergeYearMonthFields(calendar, plainYearMonthSlots, modFields) {
  const validFieldNames = getCalendarFieldNames(calendar, yearMonthFieldNamesAlpha, yearMonthFieldNamesWithEraAlpha);
  const {year: year, month: month} = computeCalendarDateFields(calendar, plainYearMonthSlots);
  return mergeCalendarFields(calendar, {
    year: year,
    monthCode: computeMonthCode(calendar, year, month)
  }, readAndRefineBagFields(modFields, validFieldNames, dateFieldRefiners));
}

function mergeMonthDayFields(calendar, plainMonthDaySlots, modFields) {
  const validFieldNames = getCalendarFieldNames(calendar, dateFieldNamesAlpha, dateFieldNamesWithEraAlpha);
  const {year: year, month: month, day: day} = computeCalendarDateFields(calendar, plainMonthDaySlots);
  return mergeCalendarFields(calendar, {
    monthCode: computeMonthCode(calendar, year, month),
    day: day
  }, readAndRefineBagFields(modFields, validFieldNames, dateFieldRefiners));
}

function createZonedDateTimeFromMergedFields(zonedDateTimeSlots, mergedAllFields, calendarFields, year, monthCodeParts, overflow, offsetDisambig, epochDisambig) {
  const {calendar: calendar, timeZone: timeZone} = zonedDateTimeSlots;
  return createZonedEpochNanoSlots(getMatchingInstantFor(timeZone, combineDateAndTime(createDateFromRefinedFields(calendarFields, calendar, year, monthCodeParts, overflow), constrainTimeFields(mergedAllFields, overflow)), mergedAllFields.offset, offsetDisambig, epochDisambig), timeZone, calendar);
}

function createDateTimeFromMergedFields(mergedAllFields, calendarFields, calendar, year, monthCodeParts, overflow) {
  return createDateTimeFromRefinedFields(createDateFromRefinedFields(calendarFields, calendar, year, monthCodeParts, overflow), constrainTimeFields(mergedAllFields, overflow), calendar);
}

function mergeTimeFields(initialFields, modFields) {
  return {
    ...pluckProps(timeFieldNamesAlpha, initialFields),
    ...readAndRefineBagFields(modFields, timeFieldNamesAlpha, timeFieldRefiners)
  };
}

function mergeDurationFields(slots, fields) {
  return createDurationSlots((initialFields = slots, modFields = fields, validateDurationFields({
    ...initialFields,
    ...readAndRefineBagFields(modFields, durationFieldNamesAlpha, durationFieldRefiners)
  })));
  var initialFields, modFields;
}

function computeMonthCode(calendar, year, month) {
  const [monthCodeNumber, isLeapMonth] = computeCalendarMonthCodeParts(calendar, year, month);
  return formatMonthCode(monthCodeNumber, isLeapMonth);
}

function totalDuration(refineRelativeTo, slots, options) {
  const [totalUnit, relativeToSlots] = ((options, refineRelativeTo) => {
    const relativeToInternals = refineRelativeTo((options = normalizeOptionsOrString(options, "unit")).relativeTo);
    let totalUnit = coerceTotalUnit(options);
    return totalUnit = requirePropDefined("unit", totalUnit), [ totalUnit, relativeToInternals ];
  })(options, refineRelativeTo);
  const maxDurationUnit = getMaxDurationUnit(slots);
  const maxUnit = Math.max(totalUnit, maxDurationUnit);
  const isZoned = relativeToSlots && isZonedEpochSlots(relativeToSlots);
  if (!relativeToSlots && isUniformUnit(maxUnit, isZoned)) {
    return totalDayTimeDuration(slots, totalUnit);
  }
  if (relativeToSlots || throwRangeError("Missing relativeTo"), !slots.sign && (!isZoned || totalUnit < 6)) {
    return 0;
  }
  const [balancedDuration, endEpochNano, relativeOps] = spanRelativeDuration(relativeToSlots, slots, Math.max(totalUnit, 3));
  return isUniformUnit(totalUnit, isZoned) ? totalDayTimeDuration(balancedDuration, totalUnit) : ((durationFields, endEpochNano, totalUnit, relativeOps) => {
    const fieldName = durationFieldNamesAsc[totalUnit];
    const baseDurationFields = clearDurationFields(totalUnit, durationFields);
    return totalRelativeUnit(durationFields[fieldName], computeDurationSign(durationFields) || 1, endEpochNano, value => (baseDurationFields[fieldName] = value, 
    moveRelativeMarkerToEpochNano(relativeOps, baseDurationFields)));
  })(balancedDuration, endEpochNano, totalUnit, relativeOps);
}

function totalDayTimeDuration(durationFields, totalUnit) {
  return divideNanoToNumber(durationDayTimeToBigNano(durationFields), BigInt(unitNanoMap[totalUnit]));
}

function instantToZonedDateTime(instantSlots, timeZone, calendar) {
  return createZonedEpochNanoSlots(instantSlots.epochNanoseconds, timeZone, calendar);
}

function zonedDateTimeToInstant(zonedDateTimeSlots0) {
  return createEpochNanoSlots(zonedDateTimeSlots0.epochNanoseconds);
}

function zonedDateTimeToDateTime(zonedDateTimeSlots0) {
  return createDateTimeSlots(zonedEpochSlotsToIso(zonedDateTimeSlots0), zonedDateTimeSlots0.calendar);
}

function zonedDateTimeToDate(zonedDateTimeSlots0) {
  return createDateSlots(zonedEpochSlotsToIso(zonedDateTimeSlots0), zonedDateTimeSlots0.calendar);
}

function zonedDateTimeToTime(zonedDateTimeSlots0) {
  return createTimeSlots(zonedEpochSlotsToIso(zonedDateTimeSlots0));
}

function dateTimeToZonedDateTime(plainDateTimeSlots, timeZone, epochDisambig) {
  return createZonedEpochNanoSlots(checkEpochNanoInBounds(getSingleInstantFor(timeZone, plainDateTimeSlots, epochDisambig)), timeZone, plainDateTimeSlots.calendar);
}

function dateToZonedDateTime(plainDateSlots, timeZone, timeFields) {
  let epochNano;
  return epochNano = timeFields ? getSingleInstantFor(timeZone, combineDateAndTime(plainDateSlots, timeFields)) : getStartOfDayInstantFor(timeZone, combineDateAndTime(plainDateSlots, timeFieldDefaults)), 
  createZonedEpochNanoSlots(epochNano, timeZone, plainDateSlots.calendar);
}

function yearMonthToDate(calendar, input, bag) {
  return mergeFieldsIntoDate(calendar, pluckProps(getCalendarFieldNames(calendar, yearMonthCodeFieldNamesAlpha, yearMonthCodeFieldNamesWithEraAlpha), input), readAndRefineBagFields(requireObjectLike(bag), dayFieldNamesAsc, dateFieldRefiners, []));
}

function monthDayToDate(calendar, input, bag) {
  const extraFieldNames = getCalendarFieldNames(calendar, yearFieldNamesAsc, yearFieldNamesWithEraAlpha);
  return mergeFieldsIntoDate(calendar, pluckProps(monthCodeDayFieldNamesAlpha, input), readAndRefineBagFields(requireObjectLike(bag), extraFieldNames, dateFieldRefiners, []));
}

function fieldsToMonthDay(calendar, input) {
  const refinedFields = readAndRefineBagFields(input, monthCodeDayFieldNamesAlpha, dateFieldRefiners);
  const [year, monthCodeParts] = refineMonthDayFields(refinedFields, calendar);
  return createMonthDayFromRefinedFields(refinedFields, calendar, year, monthCodeParts, 0);
}

function fieldsToYearMonth(calendar, input) {
  const refinedFields = readAndRefineBagFields(input, getCalendarFieldNames(calendar, yearMonthCodeFieldNamesAlpha, yearMonthCodeFieldNamesWithEraAlpha), dateFieldRefiners);
  const [year, monthCodeParts] = refineCalendarDateFields(refinedFields, calendar, 1);
  return createYearMonthFromRefinedFields(refinedFields, calendar, year, monthCodeParts, 0);
}

function mergeFieldsIntoDate(calendar, inputFields, extraFields) {
  const mergedFieldNames = getCalendarFieldNames(calendar, yearMonthCodeDayFieldNamesAlpha, yearMonthCodeDayFieldNamesWithEraAlpha);
  let mergedFields = mergeCalendarFields(calendar, inputFields, extraFields);
  mergedFields = readAndRefineBagFields(mergedFields, mergedFieldNames, dateFieldRefiners, []);
  const [year, monthCodeParts] = refineCalendarDateFields(mergedFields, calendar);
  return createDateFromRefinedFields(mergedFields, calendar, year, monthCodeParts, 0);
}

function epochMilliToInstant(epochMilli) {
  return createEpochNanoSlots(checkEpochNanoInBounds(BigInt(internal_toStrictInteger(epochMilli)) * bigNanoInMilli));
}

function epochNanoToInstant(epochNano) {
  return createEpochNanoSlots(checkEpochNanoInBounds(toBigInt(epochNano)));
}

function applyPlainFormatTimeZone(options) {
  return options.timeZone = "UTC", [ "full", "long" ].includes(options.timeStyle) && (options.timeStyle = "medium"), 
  options;
}

function applyZonedFormatTimeZone(options, timeZoneId) {
  return void 0 !== options.timeZone && throwTypeError("Cannot specify TimeZone"), 
  options.timeZone = timeZoneId, options;
}

function checkResolvedCalendarCompatible(format, slots, strictCalendarCheck) {
  (strictCalendarCheck || slots.calendar !== isoCalendarImpl) && checkCalendarIdsMatch(getCalendarSlotId(slots.calendar), format.resolvedOptions().calendar);
}

function createOptionsTransformer(shapeFieldNames, invalidShapeFieldNames, ignoredFieldNames, defaultShapeFields, dateStyleReplacementFields) {
  const shapeFieldNameSet = new Set(shapeFieldNames);
  const invalidShapeFieldNameSet = new Set(invalidShapeFieldNames);
  const ignoredFieldNameSet = new Set(ignoredFieldNames);
  return (options, allowPartialOverlap) => {
    let dateStyle;
    let timeStyle;
    const granularShapeFields = {};
    const modifierFields = {};
    const otherFields = {};
    let hasInvalidGranularShapeFields = 0;
    let hasInvalidStyleFields = 0;
    for (const name of Object.keys(options)) {
      const value = options[name];
      void 0 === value || ignoredFieldNameSet.has(name) || (shapeFieldNameSet.has(name) ? "dateStyle" === name ? dateStyle = value : "timeStyle" === name ? timeStyle = value : granularShapeFields[name] = value : "era" === name ? modifierFields[name] = value : invalidShapeFieldNameSet.has(name) ? "dateStyle" === name || "timeStyle" === name ? hasInvalidStyleFields = 1 : hasInvalidGranularShapeFields = 1 : otherFields[name] = value);
    }
    const hasDateStyle = void 0 !== dateStyle;
    const hasTimeStyle = void 0 !== timeStyle;
    const hasAnyStyle = hasDateStyle || hasTimeStyle;
    const hasGranularShapeFields = Object.keys(granularShapeFields).length > 0;
    const hasInvalids = hasInvalidGranularShapeFields || hasInvalidStyleFields;
    const hasShapeFields = hasGranularShapeFields || hasDateStyle || hasTimeStyle;
    const hasModifierFields = Object.keys(modifierFields).length > 0;
    (!allowPartialOverlap && hasInvalids || allowPartialOverlap && hasInvalids && !hasShapeFields || hasAnyStyle && (hasGranularShapeFields || hasModifierFields || hasInvalidGranularShapeFields)) && throwTypeError("Invalid formatting options");
    const transformedOptions = {};
    return hasAnyStyle || hasShapeFields || Object.assign(transformedOptions, defaultShapeFields), 
    Object.assign(transformedOptions, granularShapeFields, modifierFields, otherFields), 
    hasDateStyle && (dateStyleReplacementFields ? Object.assign(transformedOptions, dateStyleReplacementFields[dateStyle]) : transformedOptions.dateStyle = dateStyle), 
    hasTimeStyle && (transformedOptions.timeStyle = timeStyle), transformedOptions;
  };
}

const dateDefaultShapeFields = {
  year: "numeric",
  month: "numeric",
  day: "numeric"
};

const timeDefaultShapeFields = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric"
};

const dateTimeDefaultShapeFields = /*@__PURE__*/ Object.assign({}, dateDefaultShapeFields, timeDefaultShapeFields);

const dateShapeFieldNames = [ "weekday", "year", "month", "day", "dateStyle" ];

const timeShapeFieldNames = [ "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits", "timeStyle" ];

const dateTimeShapeFieldNames = /*@__PURE__*/ dateShapeFieldNames.concat(timeShapeFieldNames);

const yearMonthIgnoredFieldNames = /*@__PURE__*/ [ "weekday", "day" ].concat(timeShapeFieldNames);

const monthDayIgnoredFieldNames = /*@__PURE__*/ [ "weekday", "year" ].concat(timeShapeFieldNames);

const transformInstantOptions = /*@__PURE__*/ createOptionsTransformer(dateTimeShapeFieldNames, [], [], dateTimeDefaultShapeFields);

const transformZonedOptions = /*@__PURE__*/ createOptionsTransformer(dateTimeShapeFieldNames, [], [], {
  ...dateTimeDefaultShapeFields,
  timeZoneName: "short"
});

const transformDateTimeOptions = /*@__PURE__*/ createOptionsTransformer(dateTimeShapeFieldNames, [], [ "timeZoneName" ], dateTimeDefaultShapeFields);

const transformDateOptions = /*@__PURE__*/ createOptionsTransformer(dateShapeFieldNames, timeShapeFieldNames, [ "timeZoneName" ], dateDefaultShapeFields);

const transformTimeOptions = /*@__PURE__*/ createOptionsTransformer(timeShapeFieldNames, dateShapeFieldNames, [ "timeZoneName", "era" ], timeDefaultShapeFields);

const transformYearMonthOptions = /*@__PURE__*/ createOptionsTransformer([ "year", "month", "dateStyle" ], yearMonthIgnoredFieldNames, [ "timeZoneName" ], {
  year: "numeric",
  month: "numeric"
}, {
  full: {
    year: "numeric",
    month: "long"
  },
  long: {
    year: "numeric",
    month: "long"
  },
  medium: {
    year: "numeric",
    month: "short"
  },
  short: {
    year: "2-digit",
    month: "numeric"
  }
});

const transformMonthDayOptions = /*@__PURE__*/ createOptionsTransformer([ "month", "day", "dateStyle" ], monthDayIgnoredFieldNames, [ "timeZoneName", "era" ], {
  month: "numeric",
  day: "numeric"
}, {
  full: {
    month: "long",
    day: "numeric"
  },
  long: {
    month: "long",
    day: "numeric"
  },
  medium: {
    month: "short",
    day: "numeric"
  },
  short: {
    month: "numeric",
    day: "numeric"
  }
});

function zonedDateTimeWithPlainTime(zonedDateTimeSlots, plainTimeFields) {
  const {timeZone: timeZone} = zonedDateTimeSlots;
  const newIsoDateTime = combineDateAndTime(zonedEpochSlotsToIso(zonedDateTimeSlots), plainTimeFields || timeFieldDefaults);
  return createZonedEpochNanoSlots(plainTimeFields ? getSingleInstantFor(timeZone, newIsoDateTime) : getStartOfDayInstantFor(timeZone, newIsoDateTime), timeZone, zonedDateTimeSlots.calendar);
}

function refineDirectionOptions(options) {
  const normalizedOptions = normalizeOptionsOrString(options, "direction");
  const res = coerceDirection(normalizedOptions, 0);
  return res || throwRangeError(internal_invalidEntity("direction", res)), res;
}

function getCurrentIsoDateTime(timeZone) {
  const epochNano = getCurrentEpochNano();
  const offsetNano = timeZone.B(epochNano);
  return epochNanoToIsoDateTime(epochNano + BigInt(offsetNano));
}

function getCurrentEpochNano() {
  return BigInt(Date.now()) * bigNanoInMilli;
}

function getCurrentTimeZoneId() {
  return (new RawDateTimeFormat).resolvedOptions().timeZone || "UTC";
}

function createDateTimeFormatShell(createArgsProvider, transformOptions = identity) {
  const internalsMap = new WeakMap;
  function getInternals(format) {
    const internals = internalsMap.get(format);
    return internals || throwTypeError("Invalid calling context"), internals;
  }
  class ShimDateTimeFormat {
    constructor(locales, options = Object.create(null)) {
      const transformedOptions = transformOptions(options);
      const observedOptionNames = [];
      const trackedOptions = new Proxy(Object.create(null), {
        get(_target, name) {
          const value = transformedOptions[name];
          return void 0 !== value && observedOptionNames.push(name), value;
        }
      });
      const baseFormat = new RawDateTimeFormat(locales, trackedOptions);
      const resolvedOptions = baseFormat.resolvedOptions();
      const copiedOptions = pluckProps(observedOptionNames, resolvedOptions);
      internalsMap.set(this, {
        Z: createArgsProvider({
          t: baseFormat,
          Ce: resolvedOptions.locale,
          F: copiedOptions,
          Ee: transformedOptions
        }),
        t: baseFormat
      });
    }
    get format() {
      const internals = getInternals(this);
      return internals.we || (internals.we = record => {
        const [format, ...rest] = internals.Z.A(record);
        return format.format(...rest);
      });
    }
    formatToParts(record) {
      const {Z: argsProvider} = getInternals(this);
      const [format, ...rest] = argsProvider.A(record);
      return format.formatToParts(...rest);
    }
    resolvedOptions() {
      return getInternals(this).t.resolvedOptions();
    }
  }
  const {prototype: prototype} = ShimDateTimeFormat;
  function DateTimeFormat(locales, options) {
    return new ShimDateTimeFormat(locales, options);
  }
  RawDateTimeFormat.prototype.formatRange && Object.defineProperties(prototype, createPropDescriptors({
    formatRange(record0, record1) {
      const {Z: argsProvider} = getInternals(this);
      const [format, epochMilli0, epochMilli1] = argsProvider.v(record0, record1);
      return format.formatRange(epochMilli0, epochMilli1);
    },
    formatRangeToParts(record0, record1) {
      const {Z: argsProvider} = getInternals(this);
      const [format, epochMilli0, epochMilli1] = argsProvider.v(record0, record1);
      return format.formatRangeToParts(epochMilli0, epochMilli1);
    }
  }));
  const rawStaticDescriptors = Object.getOwnPropertyDescriptors(RawDateTimeFormat);
  return rawStaticDescriptors.prototype.value = prototype, Object.defineProperties(DateTimeFormat, rawStaticDescriptors), 
  prototype.constructor = DateTimeFormat, Object.defineProperties(prototype, createStringTagDescriptors("Intl.DateTimeFormat")), 
  DateTimeFormat;
}

function internal_countEpochNanoUnit(start, end, unit, [roundingInc, roundingMode]) {
  let diffNano = end - start;
  return void 0 !== roundingMode && (diffNano = roundBigNanoToInc(diffNano, computeBigNanoInc(unit, roundingInc), roundingMode)), 
  divideNanoToNumber(diffNano, BigInt(unitNanoMap[unit]));
}

function internal_countDateTimeUnit(start, end, unit, rounding) {
  return internal_countEpochNanoUnit(internal_isoDateTimeToEpochNano(start), internal_isoDateTimeToEpochNano(end), unit, rounding);
}

function internal_countTimeUnit(start, end, unit, [roundingInc, roundingMode]) {
  let diffNano = internal_timeFieldsToNano(end) - internal_timeFieldsToNano(start);
  return void 0 !== roundingMode && (diffNano = roundNumberToInc(diffNano, computeNanoInc(unit, roundingInc), roundingMode)), 
  (diffNano || 0) / unitNanoMap[unit];
}

function internal_countEpochNanoDays(startEpochNano, endEpochNano, originTimeNano, [roundingInc, roundingMode]) {
  let diffNano = endEpochNano - startEpochNano;
  if (void 0 !== roundingMode) {
    diffNano = roundBigNanoToInc(diffNano, computeBigNanoInc(6, roundingInc), roundingMode);
  } else if (diffNano) {
    const originTimeBigNano = BigInt(originTimeNano);
    checkIsoDateTimeEpochNanoInBounds(startEpochNano - originTimeBigNano), checkIsoDateTimeEpochNanoInBounds(endEpochNano - originTimeBigNano);
  }
  return divideNanoToNumber(diffNano, bigNanoInUtcDay);
}

function internal_countYearMonthUnit(calendar, isoDate0, isoDate1, unit, rounding) {
  const start = moveToStartOfMonth(calendar, isoDate0);
  const end = moveToStartOfMonth(calendar, isoDate1);
  return compareIsoDates(start, end) ? (checkIsoDateInBounds(start), checkIsoDateInBounds(end), 
  internal_countRelativeUnit(unit, {
    ge: () => internal_diffCalendarDates(calendar, start, end, unit),
    le: internal_createDateRelativeOps(calendar, start),
    ie: internal_isoDateToEpochNano(end)
  }, rounding, 0, 8 === unit)) : 0;
}

function internal_countRelativeUnit(unit, relativeUnitDiff, [roundingInc, roundingMode], isZoned, isPrecisionUnit) {
  const {ge: diffExact, le: relativeOps} = relativeUnitDiff;
  const durationFields = diffExact();
  let {ie: endEpochNano} = relativeUnitDiff;
  return computeDurationSign(durationFields) ? void 0 !== roundingMode ? isPrecisionUnit && 1 === roundingInc ? durationFields[durationFieldNamesAsc[unit]] : resolveDurationUnit(unit, durationFields, endEpochNano, relativeOps, roundingInc, roundingMode) : (isZoned ? endEpochNano = checkEpochNanoInBounds(moveRelativeMarkerToEpochNano(relativeOps, {
    ...durationFields,
    ...durationTimeFieldDefaults
  }) + durationTimeToBigNano(durationFields)) : (checkIsoDateTimeEpochNanoInBounds(relativeOps.re), 
  checkIsoDateTimeEpochNanoInBounds(endEpochNano)), resolveDurationUnit(unit, durationFields, endEpochNano, relativeOps, 1, void 0)) : 0;
}

function internal_countDateWeeks(originIsoDate, endEpochNano, [roundingInc, roundingMode]) {
  const originEpochNano = internal_isoDateToEpochNano(originIsoDate);
  const diffNano = endEpochNano - originEpochNano;
  if (!diffNano) {
    return 0;
  }
  void 0 === roundingMode && (checkIsoDateTimeEpochNanoInBounds(originEpochNano), 
  checkIsoDateTimeEpochNanoInBounds(endEpochNano));
  const wholeWeeks = Number(diffNano / (7n * bigNanoInUtcDay));
  const sign = diffNano < 0n ? -1 : 1;
  const moveWeeksToEpochNano = weeks => {
    return weeks ? (((epochNano = originEpochNano + BigInt(weeks) * bigNanoInUtcDay * 7n) < plainDateEpochNanoMin || epochNano > epochNanoMax) && throwRangeError(outOfBoundsDate), 
    epochNano) : originEpochNano;
    var epochNano;
  };
  return void 0 === roundingMode ? totalRelativeUnit(wholeWeeks, sign, endEpochNano, moveWeeksToEpochNano) : roundRelativeUnit(wholeWeeks, sign, endEpochNano, moveWeeksToEpochNano, roundingInc, roundingMode);
}

function internal_countZonedDayWeekUnit(unit, timeZone, startZoned, endZoned, [roundingInc, roundingMode]) {
  const daysInUnit = 7 === unit ? 7 : 1;
  const startEpochNano = startZoned.epochNanoseconds;
  const sign = endZoned.epochNanoseconds > startEpochNano ? 1 : -1;
  const originIsoDateTime = zonedEpochSlotsToIso(startZoned);
  let deltaDays = 0;
  let remainderNano;
  if (compareIsoDates(originIsoDateTime, zonedEpochSlotsToIso(endZoned))) {
    const [startIsoDateTime, endIsoDate, timeNano] = prepareZonedEpochDiff(timeZone, startZoned, endZoned, sign);
    deltaDays = isoDateToEpochDays(endIsoDate) - isoDateToEpochDays(startIsoDateTime), 
    remainderNano = timeNano;
  } else {
    remainderNano = Number(endZoned.epochNanoseconds - startEpochNano);
  }
  const moveByDays = days => days ? getSingleInstantFor(timeZone, combineDateAndTime(checkIsoDateInBounds(moveDateByDays(originIsoDateTime, days)), originIsoDateTime)) : startEpochNano;
  const endEpochNano = void 0 === roundingMode ? checkEpochNanoInBounds(moveByDays(deltaDays) + BigInt(remainderNano)) : endZoned.epochNanoseconds;
  const wholeValue = Math.trunc(deltaDays / daysInUnit);
  const moveValueToEpochNano = value => moveByDays(value * daysInUnit);
  return void 0 === roundingMode ? totalRelativeUnit(wholeValue, sign, endEpochNano, moveValueToEpochNano) : roundRelativeUnit(wholeValue, sign, endEpochNano, moveValueToEpochNano, roundingInc, roundingMode);
}

function resolveDurationUnit(unit, durationFields, endEpochNano, relativeOps, unitWindowInc, roundingMode) {
  const sign = computeDurationSign(durationFields);
  const fieldName = durationFieldNamesAsc[unit];
  const moveValueToEpochNano = value => moveRelativeMarkerToEpochNano(relativeOps, {
    ...durationFieldDefaults,
    [fieldName]: value
  });
  return void 0 === roundingMode ? totalRelativeUnit(durationFields[fieldName], sign, endEpochNano, moveValueToEpochNano) : roundRelativeUnit(durationFields[fieldName], sign, endEpochNano, moveValueToEpochNano, unitWindowInc, roundingMode);
}

function internal_moveToRefinedDayOfYear(calendar, isoDate, dayOfYear, overflow) {
  return moveDateByDays(isoDate, clampEntity("dayOfMonth", dayOfYear, 1, computeCalendarDaysInYear(calendar, isoDate), overflow) - computeCalendarDayOfYear(calendar, isoDate));
}

function internal_moveToRefinedDayOfMonth(calendar, isoDate, day, overflow) {
  return moveDateByDays(isoDate, clampEntity("day", day, 1, computeCalendarDaysInMonth(calendar, isoDate), overflow) - computeCalendarDateFields(calendar, isoDate).day);
}

function internal_moveToRefinedDayOfWeek(isoDate, dayOfWeek, overflow) {
  return moveDateByDays(isoDate, clampEntity("dayOfWeek", dayOfWeek, 1, 7, overflow) - computeIsoDayOfWeek(isoDate));
}

function internal_moveToRefinedWeekOfYear(calendar, isoDate, weekOfYear, overflow) {
  calendar !== isoCalendarImpl && throwRangeError(internal_unsupportedWeekNumbers);
  const {weekOfYear: currentWeekOfYear, De: weeksInYear} = computeIsoWeekFields(isoDate);
  return moveDateByDays(isoDate, 7 * (clampEntity("weekOfYear", weekOfYear, 1, weeksInYear, overflow) - currentWeekOfYear));
}

function computeDayFloor(slots) {
  return combineDateAndTime(slots, timeFieldDefaults);
}

function computeYearFloor(calendar, slots) {
  const {year: year0} = computeCalendarDateFields(calendar, slots);
  return computeCalendarDateTimeFromParts(calendar, year0);
}

function computeMonthFloor(calendar, slots) {
  const {year: year0, month: month0} = computeCalendarDateFields(calendar, slots);
  return computeCalendarDateTimeFromParts(calendar, year0, month0);
}

function computeIsoWeekFloor(_calendar, slots) {
  return combineDateAndTime(moveDateByDays(slots, 1 - computeIsoDayOfWeek(slots)), timeFieldDefaults);
}

function computeYearCeil(calendar, slots) {
  return computeYearInterval(calendar, slots)[1];
}

function computeMonthCeil(calendar, slots) {
  return computeMonthInterval(calendar, slots)[1];
}

function computeIsoWeekCeil(calendar, slots) {
  return combineDateAndTime(moveDateByDays(computeIsoWeekFloor(0, slots), 7), timeFieldDefaults);
}

function computeDayCeil(_calendar, slots) {
  return combineDateAndTime(moveDateByDays(slots, 1), timeFieldDefaults);
}

function computeYearInterval(calendar, slots) {
  return [ computeYearFloor(calendar, slots), computeCalendarDateTimeFromParts(calendar, computeCalendarDateFields(calendar, slots).year + 1) ];
}

function computeMonthInterval(calendar, slots) {
  const isoDateTime0 = computeMonthFloor(calendar, slots);
  const {year: year, month: month} = computeCalendarDateFields(calendar, slots);
  const {year: year1, month: month1} = addCalendarMonths(calendar, year, month, 1);
  return [ isoDateTime0, computeCalendarDateTimeFromParts(calendar, year1, month1) ];
}

function computeIsoWeekInterval(calendar, slots) {
  const isoDateTime0 = computeIsoWeekFloor(0, slots);
  return [ isoDateTime0, combineDateAndTime(moveDateByDays(isoDateTime0, 7), timeFieldDefaults) ];
}

function roundDateToInterval(computeInterval, calendar, slots, roundingMode) {
  return roundEpochNanoToInterval(computeInterval, calendar, slots, internal_isoDateToEpochNano(slots), roundingMode);
}

function computeCalendarDateTimeFromParts(calendar, year, month = 1) {
  return combineDateAndTime(computeCalendarIsoFieldsFromParts(calendar, year, month, 1), timeFieldDefaults);
}

function roundDateTimeToInterval(computeInterval, calendar, slots, roundingMode) {
  return roundEpochNanoToInterval(computeInterval, calendar, slots, internal_isoDateTimeToEpochNano(slots), roundingMode);
}

function roundEpochNanoToInterval(computeInterval, calendar, slots, epochNano, roundingMode) {
  const [isoDateTime0, isoDateTime1] = computeInterval(calendar, slots);
  return roundWithMode(computeEpochNanoFrac(epochNano, internal_isoDateTimeToEpochNano(isoDateTime0), internal_isoDateTimeToEpochNano(isoDateTime1)), roundingMode) ? isoDateTime1 : isoDateTime0;
}



;// CONCATENATED MODULE: ./node_modules/temporal-polyfill/chunks/apiHelpers.js






const PlainYearMonthBranding = "PlainYearMonth";

const PlainMonthDayBranding = "PlainMonthDay";

const PlainDateBranding = "PlainDate";

const PlainDateTimeBranding = "PlainDateTime";

const PlainTimeBranding = "PlainTime";

const ZonedDateTimeBranding = "ZonedDateTime";

const InstantBranding = "Instant";

const DurationBranding = "Duration";

const CalendarBranding = "Calendar";

function defineTemporalClass(branding, cls, getSlots, ...getterMaps) {
  return Object.defineProperties(cls, createNameDescriptors(branding)), Object.defineProperties(cls.prototype, createStringTagDescriptors("Temporal." + branding)), 
  Object.defineProperties(cls.prototype, mapProps(getter => ({
    get() {
      return getter(getSlots(this));
    },
    configurable: 1
  }), Object.assign({}, ...getterMaps))), cls;
}

const attachDebugString = "noop" !== noop.name || globalThis.process ? noop : instance => {
  Object.defineProperty(instance, "_str_", {
    value: instance.toJSON()
  });
};

function invalidRecordType() {
  throwTypeError(invalidCallingContext);
}

function apiHelpers_forbiddenValueOf() {
  throwTypeError(forbiddenValueOf);
}

const yearMonthFieldGetters$1 = {
  era(slots) {
    return computeCalendarEraFields(slots.calendar, slots).era;
  },
  eraYear(slots) {
    return computeCalendarEraFields(slots.calendar, slots).eraYear;
  },
  year(slots) {
    return computeCalendarDateFields(slots.calendar, slots).year;
  },
  month(slots) {
    return computeCalendarDateFields(slots.calendar, slots).month;
  },
  monthCode(slots) {
    return computeCalendarMonthCode(slots.calendar, slots);
  }
};

const dateFieldGetters$1 = {
  era(slots) {
    return computeCalendarEraFields(slots.calendar, slots).era;
  },
  eraYear(slots) {
    return computeCalendarEraFields(slots.calendar, slots).eraYear;
  },
  year(slots) {
    return computeCalendarDateFields(slots.calendar, slots).year;
  },
  month(slots) {
    return computeCalendarDateFields(slots.calendar, slots).month;
  },
  monthCode(slots) {
    return computeCalendarMonthCode(slots.calendar, slots);
  },
  day(slots) {
    return computeCalendarDateFields(slots.calendar, slots).day;
  }
};

const monthDayFieldGetters$1 = {
  monthCode(slots) {
    return computeCalendarMonthCode(slots.calendar, slots);
  },
  day(slots) {
    return computeCalendarDateFields(slots.calendar, slots).day;
  }
};

const yearMonthDerivedGetters = {
  daysInMonth(slots) {
    return computeCalendarDaysInMonth(slots.calendar, slots);
  },
  daysInYear(slots) {
    return computeCalendarDaysInYear(slots.calendar, slots);
  },
  monthsInYear(slots) {
    return computeCalendarMonthsInYear(slots.calendar, slots);
  },
  inLeapYear(slots) {
    return computeCalendarInLeapYear(slots.calendar, slots);
  }
};

const dateDerivedGetters = {
  dayOfWeek(slots) {
    return computeIsoDayOfWeek(slots);
  },
  dayOfYear(slots) {
    return computeCalendarDayOfYear(slots.calendar, slots);
  },
  weekOfYear(slots) {
    return computeCalendarWeekOfYear(slots.calendar, slots);
  },
  yearOfWeek(slots) {
    return computeCalendarYearOfWeek(slots.calendar, slots);
  },
  daysInWeek() {
    return 7;
  },
  daysInMonth(slots) {
    return computeCalendarDaysInMonth(slots.calendar, slots);
  },
  daysInYear(slots) {
    return computeCalendarDaysInYear(slots.calendar, slots);
  },
  monthsInYear(slots) {
    return computeCalendarMonthsInYear(slots.calendar, slots);
  },
  inLeapYear(slots) {
    return computeCalendarInLeapYear(slots.calendar, slots);
  }
};

function diffInstants(invert, instantSlots0, instantSlots1, options) {
  const [largestUnit, smallestUnit, roundingInc, roundingMode] = refineDiffOptions(invert, options, 3, 5);
  return createDiffDurationSlots(invert, diffEpochNanosRounded(instantSlots0.epochNanoseconds, instantSlots1.epochNanoseconds, largestUnit, smallestUnit, roundingInc, roundingMode));
}

function diffZonedDateTimes(invert, slots0, slots1, options) {
  const calendar = internal_getCommonCalendar(slots0.calendar, slots1.calendar);
  const [largestUnit, smallestUnit, roundingInc, roundingMode] = refineDiffOptions(invert, options, 5);
  return createDiffDurationSlots(invert, diffZonedDateTimesRounded(calendar, slots0, slots1, largestUnit, smallestUnit, roundingInc, roundingMode));
}

function diffDateTimes(invert, plainDateTimeSlots0, plainDateTimeSlots1, options) {
  const calendar = internal_getCommonCalendar(plainDateTimeSlots0.calendar, plainDateTimeSlots1.calendar);
  const [largestUnit, smallestUnit, roundingInc, roundingMode] = refineDiffOptions(invert, options, 6);
  return createDiffDurationSlots(invert, diffDateTimesRounded(calendar, plainDateTimeSlots0, plainDateTimeSlots1, largestUnit, smallestUnit, roundingInc, roundingMode));
}

function diffDates(invert, plainDateSlots0, plainDateSlots1, options) {
  const calendar = internal_getCommonCalendar(plainDateSlots0.calendar, plainDateSlots1.calendar);
  const [largestUnit, smallestUnit, roundingInc, roundingMode] = refineDiffOptions(invert, options, 6, 9, 6);
  return createDiffDurationSlots(invert, diffDatesRounded(calendar, plainDateSlots0, plainDateSlots1, largestUnit, smallestUnit, roundingInc, roundingMode));
}

function diffYearMonths(invert, plainYearMonthSlots0, plainYearMonthSlots1, options) {
  const calendar = internal_getCommonCalendar(plainYearMonthSlots0.calendar, plainYearMonthSlots1.calendar);
  const [largestUnit, smallestUnit, roundingInc, roundingMode] = refineDiffOptions(invert, options, 9, 9, 8);
  return createDiffDurationSlots(invert, diffYearMonthsRounded(calendar, plainYearMonthSlots0, plainYearMonthSlots1, largestUnit, smallestUnit, roundingInc, roundingMode));
}

function diffTimes(invert, plainTimeSlots0, plainTimeSlots1, options) {
  const [largestUnit, smallestUnit, roundingInc, roundingMode] = refineDiffOptions(invert, options, 5, 5);
  return createDiffDurationSlots(invert, diffTimesRounded(plainTimeSlots0, plainTimeSlots1, largestUnit, smallestUnit, roundingInc, roundingMode));
}

function createDiffDurationSlots(invert, durationFields) {
  return createDurationSlots(invert ? negateDurationFields(durationFields) : durationFields);
}

function withDateFields(slots, modFields, options) {
  const {calendar: calendar} = slots;
  const fields = mergeDateFields(calendar, slots, modFields);
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar);
  const overflow = internal_refineOverflowOptions(options);
  return createDateFromRefinedFields(fields, calendar, year, monthCodeParts, overflow);
}

function withDateTimeFields(slots, modFields, options) {
  const {calendar: calendar} = slots;
  const [mergedFields, calendarFields] = mergeDateTimeFields(calendar, slots, modFields);
  const [year, monthCodeParts] = refineCalendarDateFields(calendarFields, calendar);
  const overflow = internal_refineOverflowOptions(options);
  return createDateTimeFromMergedFields(mergedFields, calendarFields, calendar, year, monthCodeParts, overflow);
}

function withYearMonthFields(slots, modFields, options) {
  const {calendar: calendar} = slots;
  const fields = mergeYearMonthFields(calendar, slots, modFields);
  const [year, monthCodeParts] = refineCalendarDateFields(fields, calendar, 1);
  const overflow = internal_refineOverflowOptions(options);
  return createYearMonthFromRefinedFields(fields, calendar, year, monthCodeParts, overflow);
}

function withMonthDayFields(slots, modFields, options) {
  const {calendar: calendar} = slots;
  const fields = mergeMonthDayFields(calendar, slots, modFields);
  const [year, monthCodeParts] = refineMonthDayFields(fields, calendar);
  const overflow = internal_refineOverflowOptions(options);
  return createMonthDayFromRefinedFields(fields, calendar, year, monthCodeParts, overflow);
}

function withTimeFields(slots, modFields, options) {
  const refinedFields = mergeTimeFields(slots, modFields);
  const overflow = internal_refineOverflowOptions(options);
  return resolveTimeFields(refinedFields, overflow);
}

function withZonedDateTimeFields(slots, modFields, options) {
  const {calendar: calendar} = slots;
  const [mergedFields, calendarFields] = mergeZonedDateTimeFields(calendar, slots, modFields);
  const [year, monthCodeParts] = refineCalendarDateFields(calendarFields, calendar);
  const [overflow, offsetDisambig, epochDisambig] = refineZonedFieldOptions(options, 2);
  return createZonedDateTimeFromMergedFields(slots, mergedFields, calendarFields, year, monthCodeParts, overflow, offsetDisambig, epochDisambig);
}

function createNativeGetters(shimGetters) {
  return createPropGetters(Object.keys(shimGetters));
}

const apiHelpers_durationGetters = /*@__PURE__*/ (/* unused pure expression or super */ null && (createNativeGetters(durationGetters$1)));

const apiHelpers_timeGetters = /*@__PURE__*/ (/* unused pure expression or super */ null && (createNativeGetters(timeGetters$1)));

const yearMonthFieldGetters = /*@__PURE__*/ (/* unused pure expression or super */ null && (createNativeGetters(yearMonthFieldGetters$1)));

const dateFieldGetters = /*@__PURE__*/ (/* unused pure expression or super */ null && (createNativeGetters(dateFieldGetters$1)));

const monthDayFieldGetters = /*@__PURE__*/ (/* unused pure expression or super */ null && (createNativeGetters(monthDayFieldGetters$1)));

const diffZonedYears = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffZonedCalendarUnit, 9)));

const diffZonedMonths = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffZonedCalendarUnit, 8)));

const diffZonedWeeks = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffZonedDayWeekUnit, 7)));

const diffZonedDays = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffZonedDayWeekUnit, 6)));

const diffInstantEpochNanoTimeUnit = (/* unused pure expression or super */ null && (diffInstantTimeUnit));

const diffDateYears = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffDateCalendarUnit, 9)));

const diffDateMonths = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffDateCalendarUnit, 8)));

const diffDateTimeYears = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffDateTimeCalendarUnit, 9)));

const diffDateTimeMonths = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffDateTimeCalendarUnit, 8)));

const diffYearMonthYears = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffYearMonthUnit, 9)));

const diffYearMonthMonths = /*@__PURE__*/ (/* unused pure expression or super */ null && (bindArgs(diffYearMonthUnit, 8)));

function diffZonedEpochNanoTimeUnit(unit, slots0, slots1, options) {
  return getCommonCalendar(slots0.calendar, slots1.calendar), diffInstantTimeUnit(unit, slots0, slots1, options);
}

function diffDateTimeEpochNanoTimeUnit(unit, slots0, slots1, options) {
  return getCommonCalendar(slots0.calendar, slots1.calendar), countDateTimeUnit(slots0, slots1, unit, refineUnitDiffOptions(unit, options));
}

function diffTimeNanoOfDayTimeUnit(unit, slots0, slots1, options) {
  return countTimeUnit(slots0, slots1, unit, refineUnitDiffOptions(unit, options));
}

function adaptRecordTimeUnitDiff(diffSlots, getSlots) {
  return (unit, record0, record1, options) => diffSlots(unit, getSlots(record0), getSlots(record1), options);
}

function diffInstantTimeUnit(unit, slots0, slots1, options) {
  return countEpochNanoUnit(slots0.epochNanoseconds, slots1.epochNanoseconds, unit, refineUnitDiffOptions(unit, options));
}

function diffZonedCalendarUnit(unit, slots0, slots1, options) {
  const calendar = getCommonCalendar(slots0.calendar, slots1.calendar);
  const rounding = refineUnitDiffOptions(unit, options);
  const timeZone = getCommonTimeZone(slots0.timeZone, slots1.timeZone);
  return slots0.epochNanoseconds === slots1.epochNanoseconds ? 0 : countRelativeUnit(unit, {
    ge: () => diffZonedEpochsExact(timeZone, calendar, slots0, slots1, unit),
    le: createZonedRelativeOps(calendar, timeZone, slots0),
    ie: slots1.epochNanoseconds
  }, rounding, 1);
}

function diffZonedDayWeekUnit(unit, slots0, slots1, options) {
  getCommonCalendar(slots0.calendar, slots1.calendar);
  const rounding = refineUnitDiffOptions(unit, options);
  const timeZone = getCommonTimeZone(slots0.timeZone, slots1.timeZone);
  return slots0.epochNanoseconds === slots1.epochNanoseconds ? 0 : countZonedDayWeekUnit(unit, timeZone, slots0, slots1, rounding);
}

function diffDateTimeCalendarUnit(unit, slots0, slots1, options) {
  const calendar = getCommonCalendar(slots0.calendar, slots1.calendar);
  return diffPlainRelativeUnit(unit, options, () => diffDateTimesExact(calendar, slots0, slots1, unit), createDateRelativeOps(calendar, slots0), computeEndEpochNanoFromMidnight(slots0, slots1));
}

function diffDateTimeWeeks(slots0, slots1, options) {
  return getCommonCalendar(slots0.calendar, slots1.calendar), countDateWeeks(slots0, computeEndEpochNanoFromMidnight(slots0, slots1), refineUnitDiffOptions(7, options));
}

function diffDateTimeDays(slots0, slots1, options) {
  return getCommonCalendar(slots0.calendar, slots1.calendar), countEpochNanoDays(isoDateTimeToEpochNano(slots0), isoDateTimeToEpochNano(slots1), timeFieldsToNano(slots0), refineUnitDiffOptions(6, options));
}

function computeEndEpochNanoFromMidnight(isoDateTime0, isoDateTime1) {
  return isoDateTimeToEpochNano(isoDateTime1) - BigInt(timeFieldsToNano(isoDateTime0));
}

function diffDateCalendarUnit(unit, slots0, slots1, options) {
  const calendar = getCommonCalendar(slots0.calendar, slots1.calendar);
  return diffPlainRelativeUnit(unit, options, () => diffCalendarDates(calendar, slots0, slots1, unit), createDateRelativeOps(calendar, slots0), isoDateToEpochNano(slots1));
}

function diffDateWeeks(slots0, slots1, options) {
  return getCommonCalendar(slots0.calendar, slots1.calendar), countDateWeeks(slots0, isoDateToEpochNano(slots1), refineUnitDiffOptions(7, options));
}

function diffDateDays(slots0, slots1, options) {
  return getCommonCalendar(slots0.calendar, slots1.calendar), countEpochNanoDays(isoDateToEpochNano(slots0), isoDateToEpochNano(slots1), 0, refineUnitDiffOptions(6, options));
}

function diffYearMonthUnit(unit, slots0, slots1, options) {
  const calendar = getCommonCalendar(slots0.calendar, slots1.calendar);
  return countYearMonthUnit(calendar, slots0, slots1, unit, refineUnitDiffOptions(unit, options));
}

function diffPlainRelativeUnit(unit, options, diffExact, relativeOps, endEpochNano) {
  return countRelativeUnit(unit, {
    ge: diffExact,
    le: relativeOps,
    ie: endEpochNano
  }, refineUnitDiffOptions(unit, options));
}

function reversedMove(f) {
  return (slots, units, options) => f(slots, -units, options);
}

function moveDateByYears(calendar, isoDate, years, options) {
  const overflow = refineOverflowOptions(options);
  return years ? moveDateByCalendarUnits(calendar, isoDate, toStrictInteger(years), 0, overflow) : isoDate;
}

function moveDateByMonths(calendar, isoDate, months, options) {
  const overflow = refineOverflowOptions(options);
  return months ? moveDateByCalendarUnits(calendar, isoDate, 0, toStrictInteger(months), overflow) : isoDate;
}

function moveToDayOfYear(calendar, isoDate, dayOfYear, options) {
  const overflow = refineOverflowOptions(options);
  return moveToRefinedDayOfYear(calendar, isoDate, toIntegerWithTrunc(dayOfYear), overflow);
}

function moveToDayOfMonth(calendar, isoDate, day, options) {
  const overflow = refineOverflowOptions(options);
  return moveToRefinedDayOfMonth(calendar, isoDate, toPositiveIntegerWithTruncation(day), overflow);
}

function moveToDayOfWeek(_calendar, isoDate, dayOfWeek, options) {
  const overflow = refineOverflowOptions(options);
  return moveToRefinedDayOfWeek(isoDate, toIntegerWithTrunc(dayOfWeek), overflow);
}

function moveToWeekOfYear(calendar, isoDate, weekOfYear, options) {
  const overflow = refineOverflowOptions(options);
  return moveToRefinedWeekOfYear(calendar, isoDate, toIntegerWithTrunc(weekOfYear), overflow);
}



;// CONCATENATED MODULE: ./node_modules/temporal-polyfill/chunks/classApi-basic.js










function resolveBasicCalendarId(rawCalendarId) {
  const lowerRawCalendarId = requireString(rawCalendarId).toLowerCase();
  return lowerRawCalendarId === isoCalendarId ? isoCalendarImpl : lowerRawCalendarId === gregoryCalendarId ? gregoryCalendarImpl : void throwRangeError(exoticCalendarRequired(rawCalendarId, "temporal-polyfill/full"));
}

function resolveBasicCalendarArg(rawCalendarId = isoCalendarId) {
  return resolveBasicCalendarId(rawCalendarId);
}

const zonedDateTimeSlotsMap = /*@__PURE__*/ new WeakMap;

const ZonedDateTime = /*@__PURE__*/ defineTemporalClass(ZonedDateTimeBranding, class {
  constructor(epochNanoseconds, timeZoneId, calendar = void 0) {
    const epochNano = checkEpochNanoInBounds(toBigInt(epochNanoseconds));
    const timeZone = queryTimeZone(refineTimeZoneId(timeZoneId));
    const calendarImpl = resolveBasicCalendarArg(calendar);
    initZonedDateTime(this, createZonedEpochNanoSlots(epochNano, timeZone, calendarImpl));
  }
  static from(arg, options = void 0) {
    return createZonedDateTime(toZonedDateTimeSlots(arg, options));
  }
  static compare(arg0, arg1) {
    return compareZonedEpochSlots(toZonedDateTimeSlots(arg0), toZonedDateTimeSlots(arg1));
  }
  get calendarId() {
    return getCalendarSlotId(getZonedDateTimeSlots(this).calendar);
  }
  get timeZoneId() {
    return getZonedDateTimeSlots(this).timeZone.id;
  }
  get epochMilliseconds() {
    return epochNanoToMilli(getZonedDateTimeSlots(this).epochNanoseconds);
  }
  get epochNanoseconds() {
    return getZonedDateTimeSlots(this).epochNanoseconds;
  }
  get offset() {
    return formatOffsetNano(zonedEpochSlotsToIso(getZonedDateTimeSlots(this)).offsetNanoseconds);
  }
  get offsetNanoseconds() {
    return zonedEpochSlotsToIso(getZonedDateTimeSlots(this)).offsetNanoseconds;
  }
  get hoursInDay() {
    return computeZonedHoursInDay(getZonedDateTimeSlots(this));
  }
  with(mod, options = void 0) {
    return createZonedDateTime(withZonedDateTimeFields(getZonedDateTimeSlots(this), validateBag(mod), options));
  }
  withCalendar(calendarArg) {
    return createZonedDateTime({
      ...getZonedDateTimeSlots(this),
      calendar: refineCalendarArg(calendarArg)
    });
  }
  withTimeZone(timeZoneArg) {
    return createZonedDateTime({
      ...getZonedDateTimeSlots(this),
      timeZone: queryTimeZone(refineTimeZoneArg(timeZoneArg))
    });
  }
  withPlainTime(plainTimeArg = void 0) {
    return createZonedDateTime(zonedDateTimeWithPlainTime(getZonedDateTimeSlots(this), optionalToPlainTimeFields(plainTimeArg)));
  }
  add(durationArg, options = void 0) {
    const slots = getZonedDateTimeSlots(this);
    return createZonedDateTime(moveZonedEpochSlots(slots, toDurationSlots(durationArg), internal_refineOverflowOptions(options)));
  }
  subtract(durationArg, options = void 0) {
    const slots = getZonedDateTimeSlots(this);
    return createZonedDateTime(moveZonedEpochSlots(slots, negateDurationFields(toDurationSlots(durationArg)), internal_refineOverflowOptions(options)));
  }
  until(otherArg, options = void 0) {
    const slots = getZonedDateTimeSlots(this);
    const other = toZonedDateTimeSlots(otherArg);
    return createDuration(diffZonedDateTimes(0, slots, other, options));
  }
  since(otherArg, options = void 0) {
    const slots = getZonedDateTimeSlots(this);
    const other = toZonedDateTimeSlots(otherArg);
    return createDuration(diffZonedDateTimes(1, slots, other, options));
  }
  round(options) {
    const slots = getZonedDateTimeSlots(this);
    const [smallestUnit, roundingInc, roundingMode] = refineRoundingOptions(options);
    return createZonedDateTime(roundZonedEpochSlotsToUnit(slots, smallestUnit, roundingInc, roundingMode));
  }
  startOfDay() {
    return createZonedDateTime(computeZonedStartOfDay(getZonedDateTimeSlots(this)));
  }
  equals(otherArg) {
    return zonedDateTimesEqual(getZonedDateTimeSlots(this), toZonedDateTimeSlots(otherArg));
  }
  toInstant() {
    return createInstant(zonedDateTimeToInstant(getZonedDateTimeSlots(this)));
  }
  toPlainDateTime() {
    return createPlainDateTime(zonedDateTimeToDateTime(getZonedDateTimeSlots(this)));
  }
  toPlainDate() {
    return createPlainDate(zonedDateTimeToDate(getZonedDateTimeSlots(this)));
  }
  toPlainTime() {
    return createPlainTime(zonedDateTimeToTime(getZonedDateTimeSlots(this)));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getZonedDateTimeSlots(this);
    const format = new RawDateTimeFormat(locales, applyZonedFormatTimeZone(transformZonedOptions(options), getZonedTimeZoneId(slots)));
    return checkResolvedCalendarCompatible(format, slots), format.format(epochNanoToMilli(slots.epochNanoseconds));
  }
  toString(options = void 0) {
    return formatZonedDateTimeIso(getZonedDateTimeSlots(this), options);
  }
  toJSON() {
    return formatZonedDateTimeIso(getZonedDateTimeSlots(this));
  }
  getTimeZoneTransition(options) {
    const slots = getZonedDateTimeSlots(this);
    const newEpochNano = slots.timeZone.C(slots.epochNanoseconds, refineDirectionOptions(options));
    return void 0 !== newEpochNano ? createZonedDateTime({
      ...slots,
      epochNanoseconds: newEpochNano
    }) : null;
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getZonedDateTimeIsoSlots, dateFieldGetters$1, dateDerivedGetters, timeGetters);

function createZonedDateTime(slots) {
  return initZonedDateTime(Object.create(ZonedDateTime.prototype), slots);
}

function getZonedDateTimeSlots(obj) {
  return getZonedDateTimeSlotsIfPresent(obj) || invalidRecordType();
}

function getZonedDateTimeIsoSlots(obj) {
  const slots = getZonedDateTimeSlots(obj);
  return {
    ...zonedEpochSlotsToIso(slots),
    calendar: slots.calendar
  };
}

function getZonedDateTimeSlotsIfPresent(obj) {
  return zonedDateTimeSlotsMap.get(obj);
}

function toZonedDateTimeSlots(arg, options) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getZonedDateTimeSlotsIfPresent(arg);
    if (ownSlots) {
      return refineZonedFieldOptions(options), ownSlots;
    }
    const calendar = getCalendarFromBag(arg);
    return refineZonedDateTimeObjectLike(refineTimeZoneArg, calendar, arg, options);
  }
  return parseZonedDateTime(arg, resolveBasicCalendarId, options);
}

function initZonedDateTime(instance, slots) {
  return zonedDateTimeSlotsMap.set(instance, slots), attachDebugString(instance), 
  instance;
}

function refineTimeZoneArg(arg) {
  if (internal_isObjectLike(arg)) {
    const slots = getZonedDateTimeSlotsIfPresent(arg);
    return slots || throwTypeError(invalidTimeZone(arg)), slots.timeZone.id;
  }
  return (arg => resolveTimeZoneId(parseTimeZoneId(requireString(arg))))(arg);
}

const instantSlotsMap = /*@__PURE__*/ new WeakMap;

const Instant = /*@__PURE__*/ defineTemporalClass(InstantBranding, class {
  constructor(epochNanoseconds) {
    const epochNano = checkEpochNanoInBounds(toBigInt(epochNanoseconds));
    initInstant(this, createEpochNanoSlots(epochNano));
  }
  static from(arg) {
    return createInstant(toInstantSlots(arg));
  }
  static fromEpochMilliseconds(epochMilli) {
    return createInstant(epochMilliToInstant(epochMilli));
  }
  static fromEpochNanoseconds(epochNano) {
    return createInstant(epochNanoToInstant(epochNano));
  }
  static compare(a, b) {
    return compareZonedEpochSlots(toInstantSlots(a), toInstantSlots(b));
  }
  get epochMilliseconds() {
    return epochNanoToMilli(getInstantSlots(this).epochNanoseconds);
  }
  get epochNanoseconds() {
    return getInstantSlots(this).epochNanoseconds;
  }
  add(durationArg) {
    const slots = getInstantSlots(this);
    return createInstant(createEpochNanoSlots(moveEpochNano(slots.epochNanoseconds, toDurationSlots(durationArg))));
  }
  subtract(durationArg) {
    const slots = getInstantSlots(this);
    return createInstant(createEpochNanoSlots(moveEpochNano(slots.epochNanoseconds, negateDurationFields(toDurationSlots(durationArg)))));
  }
  until(otherArg, options = void 0) {
    return createDuration(diffInstants(0, getInstantSlots(this), toInstantSlots(otherArg), options));
  }
  since(otherArg, options = void 0) {
    return createDuration(diffInstants(1, getInstantSlots(this), toInstantSlots(otherArg), options));
  }
  round(options) {
    const slots = getInstantSlots(this);
    const [smallestUnit, roundingInc, roundingMode] = refineRoundingOptions(options, 5, 1);
    return createInstant(createEpochNanoSlots(roundBigNanoToDayOriginInc(slots.epochNanoseconds, computeBigNanoInc(smallestUnit, roundingInc), roundingMode)));
  }
  equals(otherArg) {
    return instantsEqual(getInstantSlots(this), toInstantSlots(otherArg));
  }
  toZonedDateTimeISO(timeZoneArg) {
    return createZonedDateTime(instantToZonedDateTime(getInstantSlots(this), queryTimeZone(refineTimeZoneArg(timeZoneArg))));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getInstantSlots(this);
    return new RawDateTimeFormat(locales, transformInstantOptions(options)).format(epochNanoToMilli(slots.epochNanoseconds));
  }
  toString(options = void 0) {
    return formatInstantIso(refineTimeZoneArg, getInstantSlots(this), options);
  }
  toJSON() {
    return formatInstantIso(refineTimeZoneArg, getInstantSlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
});

function createInstant(slots) {
  return initInstant(Object.create(Instant.prototype), slots);
}

function getInstantSlots(obj) {
  return getInstantSlotsIfPresent(obj) || invalidRecordType();
}

function getInstantSlotsIfPresent(obj) {
  return instantSlotsMap.get(obj);
}

function toInstantSlots(arg) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getInstantSlotsIfPresent(arg);
    if (ownSlots) {
      return ownSlots;
    }
    const zonedDateTimeSlots = getZonedDateTimeSlotsIfPresent(arg);
    if (zonedDateTimeSlots) {
      return createEpochNanoSlots(zonedDateTimeSlots.epochNanoseconds);
    }
  }
  return parseInstant(arg);
}

const {toTemporalInstant: toTemporalInstant} = {
  toTemporalInstant() {
    const epochMilli = Date.prototype.valueOf.call(this);
    return createInstant(createEpochNanoSlots(BigInt(requireNumberIsInteger(epochMilli)) * bigNanoInMilli));
  }
};

function initInstant(instance, slots) {
  return instantSlotsMap.set(instance, slots), attachDebugString(instance), instance;
}

const plainMonthDaySlotsMap = /*@__PURE__*/ new WeakMap;

const PlainMonthDay = /*@__PURE__*/ defineTemporalClass(PlainMonthDayBranding, class {
  constructor(isoMonth, isoDay, calendar = void 0, referenceIsoYear) {
    const isoMonthInt = utils_toIntegerWithTrunc(isoMonth);
    const isoDayInt = utils_toIntegerWithTrunc(isoDay);
    const calendarImpl = resolveBasicCalendarArg(calendar);
    const isoYearInt = utils_toIntegerWithTrunc(referenceIsoYear ?? isoEpochFirstLeapYear);
    const fields = checkIsoDateInBounds(validateIsoDateFields({
      year: isoYearInt,
      month: isoMonthInt,
      day: isoDayInt
    }));
    initPlainMonthDay(this, createDateSlots(fields, calendarImpl));
  }
  static from(arg, options = void 0) {
    return createPlainMonthDay(toPlainMonthDaySlots(arg, options));
  }
  get calendarId() {
    return getCalendarSlotId(getPlainMonthDaySlots(this).calendar);
  }
  with(mod, options = void 0) {
    return createPlainMonthDay(withMonthDayFields(getPlainMonthDaySlots(this), validateBag(mod), options));
  }
  equals(otherArg) {
    return plainMonthDaysEqual(getPlainMonthDaySlots(this), toPlainMonthDaySlots(otherArg));
  }
  toPlainDate(bag) {
    const slots = getPlainMonthDaySlots(this);
    return createPlainDate(monthDayToDate(slots.calendar, this, bag));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getPlainMonthDaySlots(this);
    const format = new RawDateTimeFormat(locales, applyPlainFormatTimeZone(transformMonthDayOptions(options)));
    return checkResolvedCalendarCompatible(format, slots, 1), format.format(isoDateToEpochMilli(slots));
  }
  toString(options = void 0) {
    return formatPlainMonthDayIso(getPlainMonthDaySlots(this), options);
  }
  toJSON() {
    return formatPlainMonthDayIso(getPlainMonthDaySlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getPlainMonthDaySlots, monthDayFieldGetters$1);

function createPlainMonthDay(slots) {
  return initPlainMonthDay(Object.create(PlainMonthDay.prototype), slots);
}

function getPlainMonthDaySlots(obj) {
  return getPlainMonthDaySlotsIfPresent(obj) || invalidRecordType();
}

function getPlainMonthDaySlotsIfPresent(obj) {
  return plainMonthDaySlotsMap.get(obj);
}

function toPlainMonthDaySlots(arg, options) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getPlainMonthDaySlotsIfPresent(arg);
    if (ownSlots) {
      return internal_refineOverflowOptions(options), ownSlots;
    }
    const calendarMaybe = extractCalendarFromBag(arg);
    return refinePlainMonthDayObjectLike(void 0 === calendarMaybe ? isoCalendarImpl : calendarMaybe, void 0 === calendarMaybe, arg, options);
  }
  const res = parsePlainMonthDay(arg, resolveBasicCalendarId);
  return internal_refineOverflowOptions(options), res;
}

function initPlainMonthDay(instance, slots) {
  return plainMonthDaySlotsMap.set(instance, slots), attachDebugString(instance), 
  instance;
}

const plainYearMonthSlotsMap = /*@__PURE__*/ new WeakMap;

const PlainYearMonth = /*@__PURE__*/ defineTemporalClass(PlainYearMonthBranding, class {
  constructor(isoYear, isoMonth, calendar = void 0, referenceIsoDay) {
    const isoYearInt = utils_toIntegerWithTrunc(isoYear);
    const isoMonthInt = utils_toIntegerWithTrunc(isoMonth);
    const calendarImpl = resolveBasicCalendarArg(calendar);
    const isoDayInt = utils_toIntegerWithTrunc(referenceIsoDay ?? 1);
    const fields = checkIsoYearMonthInBounds(validateIsoDateFields({
      year: isoYearInt,
      month: isoMonthInt,
      day: isoDayInt
    }));
    initPlainYearMonth(this, createDateSlots(fields, calendarImpl));
  }
  static from(arg, options = void 0) {
    return createPlainYearMonth(toPlainYearMonthSlots(arg, options));
  }
  static compare(arg0, arg1) {
    return compareIsoDateFields(toPlainYearMonthSlots(arg0), toPlainYearMonthSlots(arg1));
  }
  get calendarId() {
    return getCalendarSlotId(getPlainYearMonthSlots(this).calendar);
  }
  with(mod, options = void 0) {
    return createPlainYearMonth(withYearMonthFields(getPlainYearMonthSlots(this), validateBag(mod), options));
  }
  add(durationArg, options = void 0) {
    const slots = getPlainYearMonthSlots(this);
    return createPlainYearMonth(createDateSlots(moveYearMonth(slots.calendar, slots, toDurationSlots(durationArg), internal_refineOverflowOptions(options)), slots.calendar));
  }
  subtract(durationArg, options = void 0) {
    const slots = getPlainYearMonthSlots(this);
    return createPlainYearMonth(createDateSlots(moveYearMonth(slots.calendar, slots, negateDurationFields(toDurationSlots(durationArg)), internal_refineOverflowOptions(options)), slots.calendar));
  }
  until(otherArg, options = void 0) {
    const slots = getPlainYearMonthSlots(this);
    const other = toPlainYearMonthSlots(otherArg);
    return createDuration(diffYearMonths(0, slots, other, options));
  }
  since(otherArg, options = void 0) {
    const slots = getPlainYearMonthSlots(this);
    const other = toPlainYearMonthSlots(otherArg);
    return createDuration(diffYearMonths(1, slots, other, options));
  }
  equals(otherArg) {
    return plainYearMonthsEqual(getPlainYearMonthSlots(this), toPlainYearMonthSlots(otherArg));
  }
  toPlainDate(bag) {
    const slots = getPlainYearMonthSlots(this);
    return createPlainDate(yearMonthToDate(slots.calendar, this, bag));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getPlainYearMonthSlots(this);
    const format = new RawDateTimeFormat(locales, applyPlainFormatTimeZone(transformYearMonthOptions(options)));
    return checkResolvedCalendarCompatible(format, slots, 1), format.format(isoDateToEpochMilli(slots));
  }
  toString(options = void 0) {
    return formatPlainYearMonthIso(getPlainYearMonthSlots(this), options);
  }
  toJSON() {
    return formatPlainYearMonthIso(getPlainYearMonthSlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getPlainYearMonthSlots, yearMonthFieldGetters$1, yearMonthDerivedGetters);

function createPlainYearMonth(slots) {
  return initPlainYearMonth(Object.create(PlainYearMonth.prototype), slots);
}

function getPlainYearMonthSlots(obj) {
  return getPlainYearMonthSlotsIfPresent(obj) || invalidRecordType();
}

function getPlainYearMonthSlotsIfPresent(obj) {
  return plainYearMonthSlotsMap.get(obj);
}

function toPlainYearMonthSlots(arg, options) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getPlainYearMonthSlotsIfPresent(arg);
    if (ownSlots) {
      return internal_refineOverflowOptions(options), ownSlots;
    }
    const calendar = getCalendarFromBag(arg);
    return refinePlainYearMonthObjectLike(calendar, arg, options);
  }
  const res = parsePlainYearMonth(arg, resolveBasicCalendarId);
  return internal_refineOverflowOptions(options), res;
}

function initPlainYearMonth(instance, slots) {
  return plainYearMonthSlotsMap.set(instance, slots), attachDebugString(instance), 
  instance;
}

function getTemporalBrandingAndSlots(obj) {
  if (!internal_isObjectLike(obj)) {
    return;
  }
  let slots = getInstantSlotsIfPresent(obj);
  return slots ? [ InstantBranding, slots ] : (slots = getZonedDateTimeSlotsIfPresent(obj), 
  slots ? [ ZonedDateTimeBranding, slots ] : (slots = getPlainDateTimeSlotsIfPresent(obj), 
  slots ? [ PlainDateTimeBranding, slots ] : (slots = getPlainDateSlotsIfPresent(obj), 
  slots ? [ PlainDateBranding, slots ] : (slots = getPlainTimeSlotsIfPresent(obj), 
  slots ? [ PlainTimeBranding, slots ] : (slots = getPlainYearMonthSlotsIfPresent(obj), 
  slots ? [ PlainYearMonthBranding, slots ] : (slots = getPlainMonthDaySlotsIfPresent(obj), 
  slots ? [ PlainMonthDayBranding, slots ] : (slots = getDurationSlotsIfPresent(obj), 
  slots ? [ DurationBranding, slots ] : void 0)))))));
}

function validateBag(bag) {
  return (getTemporalBrandingAndSlots(bag) || void 0 !== bag.calendar || void 0 !== bag.timeZone) && throwTypeError(invalidBag), 
  bag;
}

const plainTimeSlotsMap = /*@__PURE__*/ new WeakMap;

const PlainTime = /*@__PURE__*/ defineTemporalClass(PlainTimeBranding, class {
  constructor(hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0) {
    const fields = validateTimeFields(mapProps(utils_toIntegerWithTrunc, {
      hour: hour,
      minute: minute,
      second: second,
      millisecond: millisecond,
      microsecond: microsecond,
      nanosecond: nanosecond
    }));
    initPlainTime(this, createTimeSlots(fields));
  }
  static from(arg, options = void 0) {
    return createPlainTime(toPlainTimeSlots(arg, options));
  }
  static compare(arg0, arg1) {
    return compareTimeFields(toPlainTimeSlots(arg0), toPlainTimeSlots(arg1));
  }
  with(mod, options = void 0) {
    return createPlainTime(withTimeFields(getPlainTimeSlots(this), validateBag(mod), options));
  }
  add(durationArg) {
    const slots = getPlainTimeSlots(this);
    return createPlainTime(moveTime(slots, toDurationSlots(durationArg))[0]);
  }
  subtract(durationArg) {
    const slots = getPlainTimeSlots(this);
    return createPlainTime(moveTime(slots, negateDurationFields(toDurationSlots(durationArg)))[0]);
  }
  until(otherArg, options = void 0) {
    return createDuration(diffTimes(0, getPlainTimeSlots(this), toPlainTimeSlots(otherArg), options));
  }
  since(otherArg, options = void 0) {
    return createDuration(diffTimes(1, getPlainTimeSlots(this), toPlainTimeSlots(otherArg), options));
  }
  round(options) {
    const slots = getPlainTimeSlots(this);
    const [smallestUnit, roundingInc, roundingMode] = refineRoundingOptions(options, 5);
    return createPlainTime(roundTimeToUnit(slots, smallestUnit, roundingInc, roundingMode)[0]);
  }
  equals(other) {
    return plainTimesEqual(getPlainTimeSlots(this), toPlainTimeSlots(other));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getPlainTimeSlots(this);
    return new RawDateTimeFormat(locales, applyPlainFormatTimeZone(transformTimeOptions(options))).format(timeFieldsToMilli(slots));
  }
  toString(options = void 0) {
    return formatPlainTimeIso(getPlainTimeSlots(this), options);
  }
  toJSON() {
    return formatPlainTimeIso(getPlainTimeSlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getPlainTimeSlots, timeGetters);

function createPlainTime(slots) {
  return initPlainTime(Object.create(PlainTime.prototype), slots);
}

function getPlainTimeSlots(obj) {
  return getPlainTimeSlotsIfPresent(obj) || invalidRecordType();
}

function getPlainTimeSlotsIfPresent(obj) {
  return plainTimeSlotsMap.get(obj);
}

function toPlainTimeSlots(arg, options) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getPlainTimeSlotsIfPresent(arg);
    if (ownSlots) {
      return internal_refineOverflowOptions(options), ownSlots;
    }
    const dateTimeSlots = getPlainDateTimeSlotsIfPresent(arg);
    if (dateTimeSlots) {
      return internal_refineOverflowOptions(options), createTimeSlots(dateTimeSlots);
    }
    const zonedDateTimeSlots = getZonedDateTimeSlotsIfPresent(arg);
    return zonedDateTimeSlots ? (internal_refineOverflowOptions(options), zonedDateTimeToTime(zonedDateTimeSlots)) : refinePlainTimeObjectLike(arg, options);
  }
  const timeSlots = parsePlainTime(arg);
  return internal_refineOverflowOptions(options), timeSlots;
}

function optionalToPlainTimeFields(timeArg) {
  return void 0 === timeArg ? void 0 : toPlainTimeSlots(timeArg);
}

function initPlainTime(instance, slots) {
  return plainTimeSlotsMap.set(instance, slots), attachDebugString(instance), instance;
}

const plainDateTimeSlotsMap = /*@__PURE__*/ new WeakMap;

const PlainDateTime = /*@__PURE__*/ defineTemporalClass(PlainDateTimeBranding, class {
  constructor(isoYear, isoMonth, isoDay, hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0, calendar = void 0) {
    const fields = checkIsoDateTimeInBounds(validateIsoDateTimeFields(mapProps(utils_toIntegerWithTrunc, {
      year: isoYear,
      month: isoMonth,
      day: isoDay,
      hour: hour,
      minute: minute,
      second: second,
      millisecond: millisecond,
      microsecond: microsecond,
      nanosecond: nanosecond
    })));
    const calendarImpl = resolveBasicCalendarArg(calendar);
    initPlainDateTime(this, createDateTimeSlots(fields, calendarImpl));
  }
  static from(arg, options = void 0) {
    return createPlainDateTime(toPlainDateTimeSlots(arg, options));
  }
  static compare(arg0, arg1) {
    const slots0 = toPlainDateTimeSlots(arg0);
    const slots1 = toPlainDateTimeSlots(arg1);
    return compareIsoDateTimeFields(slots0, slots1);
  }
  get calendarId() {
    return getCalendarSlotId(getPlainDateTimeSlots(this).calendar);
  }
  with(mod, options = void 0) {
    return createPlainDateTime(withDateTimeFields(getPlainDateTimeSlots(this), validateBag(mod), options));
  }
  withCalendar(calendarArg) {
    const slots = getPlainDateTimeSlots(this);
    return createPlainDateTime(createDateTimeSlots(slots, refineCalendarArg(calendarArg)));
  }
  withPlainTime(plainTimeArg = void 0) {
    const slots = getPlainDateTimeSlots(this);
    return createPlainDateTime(createDateTimeFromRefinedFields(slots, optionalToPlainTimeFields(plainTimeArg), slots.calendar));
  }
  add(durationArg, options = void 0) {
    const slots = getPlainDateTimeSlots(this);
    return createPlainDateTime(createDateTimeSlots(moveDateTime(slots.calendar, slots, toDurationSlots(durationArg), internal_refineOverflowOptions(options)), slots.calendar));
  }
  subtract(durationArg, options = void 0) {
    const slots = getPlainDateTimeSlots(this);
    return createPlainDateTime(createDateTimeSlots(moveDateTime(slots.calendar, slots, negateDurationFields(toDurationSlots(durationArg)), internal_refineOverflowOptions(options)), slots.calendar));
  }
  until(otherArg, options = void 0) {
    const slots = getPlainDateTimeSlots(this);
    const other = toPlainDateTimeSlots(otherArg);
    return createDuration(diffDateTimes(0, slots, other, options));
  }
  since(otherArg, options = void 0) {
    const slots = getPlainDateTimeSlots(this);
    const other = toPlainDateTimeSlots(otherArg);
    return createDuration(diffDateTimes(1, slots, other, options));
  }
  round(options) {
    const slots = getPlainDateTimeSlots(this);
    const [smallestUnit, roundingInc, roundingMode] = refineRoundingOptions(options);
    return createPlainDateTime(createDateTimeSlots(roundDateTimeToUnit(slots, smallestUnit, roundingInc, roundingMode), slots.calendar));
  }
  equals(otherArg) {
    return plainDateTimesEqual(getPlainDateTimeSlots(this), toPlainDateTimeSlots(otherArg));
  }
  toZonedDateTime(timeZoneArg, options = void 0) {
    return createZonedDateTime(dateTimeToZonedDateTime(getPlainDateTimeSlots(this), queryTimeZone(refineTimeZoneArg(timeZoneArg)), refineEpochDisambigOptions(options)));
  }
  toPlainDate() {
    const slots = getPlainDateTimeSlots(this);
    return createPlainDate(createDateSlots(slots, slots.calendar));
  }
  toPlainTime() {
    return createPlainTime(createTimeSlots(getPlainDateTimeSlots(this)));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getPlainDateTimeSlots(this);
    const format = new RawDateTimeFormat(locales, applyPlainFormatTimeZone(transformDateTimeOptions(options)));
    return checkResolvedCalendarCompatible(format, slots), format.format(isoDateTimeToEpochMilli(slots));
  }
  toString(options = void 0) {
    return formatPlainDateTimeIso(getPlainDateTimeSlots(this), options);
  }
  toJSON() {
    return formatPlainDateTimeIso(getPlainDateTimeSlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getPlainDateTimeSlots, dateFieldGetters$1, dateDerivedGetters, timeGetters);

function createPlainDateTime(slots) {
  return initPlainDateTime(Object.create(PlainDateTime.prototype), slots);
}

function getPlainDateTimeSlots(obj) {
  return getPlainDateTimeSlotsIfPresent(obj) || invalidRecordType();
}

function getPlainDateTimeSlotsIfPresent(obj) {
  return plainDateTimeSlotsMap.get(obj);
}

function toPlainDateTimeSlots(arg, options) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getPlainDateTimeSlotsIfPresent(arg);
    if (ownSlots) {
      return internal_refineOverflowOptions(options), ownSlots;
    }
    const dateSlots = getPlainDateSlotsIfPresent(arg);
    if (dateSlots) {
      return internal_refineOverflowOptions(options), createDateTimeSlots(combineDateAndTime(dateSlots, timeFieldDefaults), dateSlots.calendar);
    }
    const zonedDateTimeSlots = getZonedDateTimeSlotsIfPresent(arg);
    if (zonedDateTimeSlots) {
      return internal_refineOverflowOptions(options), zonedDateTimeToDateTime(zonedDateTimeSlots);
    }
    const calendar = getCalendarFromBag(arg);
    return refinePlainDateTimeObjectLike(calendar, arg, options);
  }
  const res = parsePlainDateTime(arg, resolveBasicCalendarId);
  return internal_refineOverflowOptions(options), res;
}

function initPlainDateTime(instance, slots) {
  return plainDateTimeSlotsMap.set(instance, slots), attachDebugString(instance), 
  instance;
}

const plainDateSlotsMap = /*@__PURE__*/ new WeakMap;

const PlainDate = /*@__PURE__*/ defineTemporalClass(PlainDateBranding, class {
  constructor(isoYear, isoMonth, isoDay, calendar = void 0) {
    const fields = checkIsoDateInBounds(validateIsoDateFields(mapProps(utils_toIntegerWithTrunc, {
      year: isoYear,
      month: isoMonth,
      day: isoDay
    })));
    const calendarImpl = resolveBasicCalendarArg(calendar);
    initPlainDate(this, createDateSlots(fields, calendarImpl));
  }
  static from(arg, options = void 0) {
    return createPlainDate(toPlainDateSlots(arg, options));
  }
  static compare(arg0, arg1) {
    return compareIsoDateFields(toPlainDateSlots(arg0), toPlainDateSlots(arg1));
  }
  get calendarId() {
    return getCalendarSlotId(getPlainDateSlots(this).calendar);
  }
  with(mod, options = void 0) {
    return createPlainDate(withDateFields(getPlainDateSlots(this), validateBag(mod), options));
  }
  withCalendar(calendarArg) {
    const slots = getPlainDateSlots(this);
    return createPlainDate(createDateSlots(slots, refineCalendarArg(calendarArg)));
  }
  add(durationArg, options = void 0) {
    const slots = getPlainDateSlots(this);
    return createPlainDate(createDateSlots(moveDate(slots.calendar, slots, toDurationSlots(durationArg), internal_refineOverflowOptions(options)), slots.calendar));
  }
  subtract(durationArg, options = void 0) {
    const slots = getPlainDateSlots(this);
    return createPlainDate(createDateSlots(moveDate(slots.calendar, slots, negateDurationFields(toDurationSlots(durationArg)), internal_refineOverflowOptions(options)), slots.calendar));
  }
  until(otherArg, options = void 0) {
    const slots = getPlainDateSlots(this);
    const other = toPlainDateSlots(otherArg);
    return createDuration(diffDates(0, slots, other, options));
  }
  since(otherArg, options = void 0) {
    const slots = getPlainDateSlots(this);
    const other = toPlainDateSlots(otherArg);
    return createDuration(diffDates(1, slots, other, options));
  }
  equals(otherArg) {
    return plainDatesEqual(getPlainDateSlots(this), toPlainDateSlots(otherArg));
  }
  toZonedDateTime(options) {
    const optionsObj = internal_isObjectLike(options) ? {
      timeZone: options.timeZone,
      plainTime: options.plainTime
    } : {
      timeZone: options
    };
    const slots = getPlainDateSlots(this);
    const timeZoneId = refineTimeZoneArg(optionsObj.timeZone);
    const plainTimeArg = optionsObj.plainTime;
    const timeFields = void 0 !== plainTimeArg ? toPlainTimeSlots(plainTimeArg) : void 0;
    return createZonedDateTime(dateToZonedDateTime(slots, queryTimeZone(timeZoneId), timeFields));
  }
  toPlainDateTime(plainTimeArg = void 0) {
    const slots = getPlainDateSlots(this);
    return createPlainDateTime(createDateTimeFromRefinedFields(slots, optionalToPlainTimeFields(plainTimeArg), slots.calendar));
  }
  toPlainYearMonth() {
    const slots = getPlainDateSlots(this);
    return createPlainYearMonth(fieldsToYearMonth(slots.calendar, this));
  }
  toPlainMonthDay() {
    const slots = getPlainDateSlots(this);
    return createPlainMonthDay(fieldsToMonthDay(slots.calendar, this));
  }
  toLocaleString(locales = void 0, options = {}) {
    const slots = getPlainDateSlots(this);
    const format = new RawDateTimeFormat(locales, applyPlainFormatTimeZone(transformDateOptions(options)));
    return checkResolvedCalendarCompatible(format, slots), format.format(isoDateToEpochMilli(slots));
  }
  toString(options = void 0) {
    return formatPlainDateIso(getPlainDateSlots(this), options);
  }
  toJSON() {
    return formatPlainDateIso(getPlainDateSlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getPlainDateSlots, dateFieldGetters$1, dateDerivedGetters);

function createPlainDate(slots) {
  return initPlainDate(Object.create(PlainDate.prototype), slots);
}

function getPlainDateSlots(obj) {
  return getPlainDateSlotsIfPresent(obj) || invalidRecordType();
}

function getPlainDateSlotsIfPresent(obj) {
  return plainDateSlotsMap.get(obj);
}

function toPlainDateSlots(arg, options) {
  if (internal_isObjectLike(arg)) {
    const ownSlots = getPlainDateSlotsIfPresent(arg);
    if (ownSlots) {
      return internal_refineOverflowOptions(options), ownSlots;
    }
    const dateTimeSlots = getPlainDateTimeSlotsIfPresent(arg);
    if (dateTimeSlots) {
      return internal_refineOverflowOptions(options), createDateSlots(dateTimeSlots, dateTimeSlots.calendar);
    }
    const zonedDateTimeSlots = getZonedDateTimeSlotsIfPresent(arg);
    if (zonedDateTimeSlots) {
      return internal_refineOverflowOptions(options), zonedDateTimeToDate(zonedDateTimeSlots);
    }
    const calendar = getCalendarFromBag(arg);
    return refinePlainDateObjectLike(calendar, arg, options);
  }
  const res = parsePlainDate(arg, resolveBasicCalendarId);
  return internal_refineOverflowOptions(options), res;
}

function initPlainDate(instance, slots) {
  return plainDateSlotsMap.set(instance, slots), attachDebugString(instance), instance;
}

function getCalendarFromBag(bag) {
  const calendar = extractCalendarFromBag(bag);
  return void 0 === calendar ? isoCalendarImpl : calendar;
}

function extractCalendarFromBag(bag) {
  const {calendar: calendarArg} = bag;
  if (void 0 !== calendarArg) {
    return refineCalendarArg(calendarArg);
  }
}

function refineCalendarArg(arg) {
  if (internal_isObjectLike(arg)) {
    const slots = getPlainDateSlotsIfPresent(arg) || getPlainDateTimeSlotsIfPresent(arg) || getZonedDateTimeSlotsIfPresent(arg) || getPlainMonthDaySlotsIfPresent(arg) || getPlainYearMonthSlotsIfPresent(arg);
    return slots || throwTypeError(invalidCalendar(arg)), slots.calendar;
  }
  return (arg => resolveBasicCalendarId(parseCalendarId(requireString(arg))))(arg);
}

const durationSlotsMap = /*@__PURE__*/ new WeakMap;

const Duration = /*@__PURE__*/ defineTemporalClass(DurationBranding, class {
  constructor(years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0, milliseconds = 0, microseconds = 0, nanoseconds = 0) {
    const fields = validateDurationFields(mapProps(internal_toStrictInteger, {
      years: years,
      months: months,
      weeks: weeks,
      days: days,
      hours: hours,
      minutes: minutes,
      seconds: seconds,
      milliseconds: milliseconds,
      microseconds: microseconds,
      nanoseconds: nanoseconds
    }));
    initDuration(this, createDurationSlots(fields));
  }
  static from(arg) {
    return createDuration(toDurationSlots(arg));
  }
  static compare(durationArg0, durationArg1, options = void 0) {
    return compareDurations(refinePublicRelativeTo, toDurationSlots(durationArg0), toDurationSlots(durationArg1), options);
  }
  get sign() {
    return getDurationSlots(this).sign;
  }
  get blank() {
    return !getDurationSlots(this).sign;
  }
  with(mod) {
    return createDuration(mergeDurationFields(getDurationSlots(this), mod));
  }
  negated() {
    return createDuration(negateDuration(getDurationSlots(this)));
  }
  abs() {
    return createDuration(absDuration(getDurationSlots(this)));
  }
  add(otherArg) {
    return createDuration(addDurationsWithoutRelativeTo(0, getDurationSlots(this), toDurationSlots(otherArg)));
  }
  subtract(otherArg) {
    return createDuration(addDurationsWithoutRelativeTo(1, getDurationSlots(this), toDurationSlots(otherArg)));
  }
  round(roundTo) {
    return createDuration(roundDuration(refinePublicRelativeTo, getDurationSlots(this), roundTo));
  }
  total(totalOf) {
    return totalDuration(refinePublicRelativeTo, getDurationSlots(this), totalOf);
  }
  toLocaleString(locales = void 0, options) {
    const slots = getDurationSlots(this);
    return Intl.DurationFormat ? new Intl.DurationFormat(locales, options).format(slots) : formatDurationIso(slots, options);
  }
  toString(options = void 0) {
    return formatDurationIso(getDurationSlots(this), options);
  }
  toJSON() {
    return formatDurationIso(getDurationSlots(this));
  }
  valueOf() {
    return apiHelpers_forbiddenValueOf();
  }
}, getDurationSlots, durationGetters);

function createDuration(slots) {
  return initDuration(Object.create(Duration.prototype), slots);
}

function getDurationSlots(obj) {
  return getDurationSlotsIfPresent(obj) || invalidRecordType();
}

function getDurationSlotsIfPresent(obj) {
  return durationSlotsMap.get(obj);
}

function toDurationSlots(arg) {
  if (internal_isObjectLike(arg)) {
    return getDurationSlotsIfPresent(arg) || refineDurationObjectLike(arg);
  }
  return parseDuration(arg);
}

function refinePublicRelativeTo(relativeTo) {
  if (void 0 !== relativeTo) {
    if (internal_isObjectLike(relativeTo)) {
      const zonedDateTimeSlots = getZonedDateTimeSlotsIfPresent(relativeTo);
      if (zonedDateTimeSlots) {
        return zonedDateTimeSlots;
      }
      const dateSlots = getPlainDateSlotsIfPresent(relativeTo);
      if (dateSlots) {
        return dateSlots;
      }
      const dateTimeSlots = getPlainDateTimeSlotsIfPresent(relativeTo);
      if (dateTimeSlots) {
        return createDateSlots(dateTimeSlots, dateTimeSlots.calendar);
      }
      const calendar = getCalendarFromBag(relativeTo);
      return refineMaybeZonedDateTimeObjectLike(refineTimeZoneArg, calendar, relativeTo);
    }
    return parseRelativeToSlots(relativeTo, resolveBasicCalendarId);
  }
}

function initDuration(instance, slots) {
  return durationSlotsMap.set(instance, slots), attachDebugString(instance), instance;
}

const Now = /*@__PURE__*/ Object.defineProperties({}, {
  ...createStringTagDescriptors("Temporal.Now"),
  ...createPropDescriptors({
    timeZoneId() {
      return getCurrentTimeZoneId();
    },
    instant() {
      return createInstant(createEpochNanoSlots(getCurrentEpochNano()));
    },
    zonedDateTimeISO(timeZoneArg = getCurrentTimeZoneId()) {
      const timeZone = queryTimeZone(refineTimeZoneArg(timeZoneArg));
      return createZonedDateTime(createZonedEpochNanoSlots(getCurrentEpochNano(), timeZone));
    },
    plainDateTimeISO(timeZoneArg = getCurrentTimeZoneId()) {
      const isoDateTime = getCurrentIsoDateTime(queryTimeZone(refineTimeZoneArg(timeZoneArg)));
      return createPlainDateTime(createDateTimeSlots(isoDateTime));
    },
    plainDateISO(timeZoneArg = getCurrentTimeZoneId()) {
      const isoDateTime = getCurrentIsoDateTime(queryTimeZone(refineTimeZoneArg(timeZoneArg)));
      return createPlainDate(createDateSlots(isoDateTime));
    },
    plainTimeISO(timeZoneArg = getCurrentTimeZoneId()) {
      const isoDateTime = getCurrentIsoDateTime(queryTimeZone(refineTimeZoneArg(timeZoneArg)));
      return createPlainTime(createTimeSlots(isoDateTime));
    }
  })
});

const Temporal = /*@__PURE__*/ Object.defineProperties({}, {
  ...createStringTagDescriptors("Temporal"),
  ...createPropDescriptors({
    PlainYearMonth: PlainYearMonth,
    PlainMonthDay: PlainMonthDay,
    PlainDate: PlainDate,
    PlainTime: PlainTime,
    PlainDateTime: PlainDateTime,
    ZonedDateTime: ZonedDateTime,
    Instant: Instant,
    Duration: Duration,
    Now: Now
  })
});

const DateTimeFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (createDateTimeFormatClass(getTemporalBrandingAndSlots)));

const classApi_basic_IntlExtended = /*@__PURE__*/ (/* unused pure expression or super */ null && (createIntlExtended(DateTimeFormat)));



;// CONCATENATED MODULE: ./node_modules/temporal-polyfill/index.js




const temporal_polyfill_Temporal = root_NativeTemporal || Temporal;

const IntlExport = (/* unused pure expression or super */ null && (NativeTemporal ? Intl : IntlExtended));

const temporal_polyfill_toTemporalInstant = root_NativeTemporal ? Date.prototype.toTemporalInstant : toTemporalInstant;



;// CONCATENATED MODULE: ./src/base/collections.ts
function chunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
function unique(items) {
    return [...new Set(items)];
}
function isDefined(value) {
    return value !== undefined;
}
/** The item with the highest score; the last of them in a tie. */
function maxBy(items, score) {
    let best;
    for (const item of items)
        if (best === undefined || score(item) >= score(best))
            best = item;
    return best;
}
function getOrCreate(map, key, create) {
    let value = map.get(key);
    if (value === undefined)
        map.set(key, (value = create()));
    return value;
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** For a value that the code has already made sure of; a miss is a bug, not bad input. */
function required(value, what) {
    if (value === undefined)
        throw new Error(`Internal error: ${what} is missing`);
    return value;
}
function sumOf(items, amountOf) {
    return items.reduce((sum, item) => sum + amountOf(item), 0);
}

;// CONCATENATED MODULE: ./src/base/limits.ts
/** Bounds far above real use. Past them a run is refused before it can exhaust the machine. */
const LIMITS = {
    policyBytes: 64 * 1024,
    tiers: 64,
    commits: 500_000,
    nameLength: 200,
    durationYears: 1000,
    matrixJobs: 256,
    manifestBytes: 256 * 2 ** 20,
    linkBytes: 64 * 1024,
};

;// CONCATENATED MODULE: ./src/policy/duration.ts



const UNITS = {
    years: { seconds: 31_557_600, spelling: /^(y|yrs?|years?)$/ },
    months: { seconds: 2_629_800, spelling: /^(mos?|mon|months?)$/ },
    weeks: { seconds: 604_800, spelling: /^(w|wks?|weeks?)$/ },
    days: { seconds: 86_400, spelling: /^(d|days?)$/ },
    hours: { seconds: 3600, spelling: /^(h|hrs?|hours?)$/ },
    minutes: { seconds: 60, spelling: /^(mins?|minutes?)$/ },
    seconds: { seconds: 1, spelling: /^(s|secs?|seconds?)$/ },
};
const UNIT_NAMES = Object.keys(UNITS);
const ISO_8601 = /^p(?:(\d+)y)?(?:(\d+)m)?(?:(\d+)w)?(?:(\d+)d)?(?:t(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?)?$/;
const AMOUNT_AND_UNIT = /(\d+) ?([a-z]+)(?:,? and |, ?| )?/gy;
/** Reads "36 hours", "8w", "1 year 6 months", "P10D" or "forever". Zero is refused. */
function duration_parseDuration(text) {
    const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
    if (words === 'forever')
        return 'forever';
    const span = parseIso(words) ?? parseWords(words);
    if (!span) {
        throw new BadInput(`${quote(text)} is not a duration such as "10 days", "8w", "P10D" or "forever".`);
    }
    return checkSpan(span, text);
}
function checkSpan(span, text) {
    const seconds = roughSeconds(span);
    if (seconds === 0)
        throw new BadInput(`${quote(text)} is no time at all. Give a length above zero.`);
    if (seconds > LIMITS.durationYears * UNITS.years.seconds) {
        throw new BadInput(`${quote(text)} is over ${LIMITS.durationYears} years. Write "forever" for no limit.`);
    }
    return span;
}
function parseIso(words) {
    const match = ISO_8601.exec(words);
    if (!match || !/\d/.test(words))
        return undefined;
    return Object.fromEntries(UNIT_NAMES.map((unit, index) => [unit, Number(match[index + 1] ?? 0)]));
}
function parseWords(words) {
    const span = {};
    let consumed = 0;
    for (const [part, amount = '', spelt = ''] of words.matchAll(AMOUNT_AND_UNIT)) {
        if (spelt === 'm') {
            throw new BadInput(`"${amount}m" is ambiguous. Write "${amount} minutes" or "${amount} months".`);
        }
        const unit = UNIT_NAMES.find((name) => UNITS[name].spelling.test(spelt));
        if (!unit || unit in span)
            return undefined;
        span[unit] = Number(amount);
        consumed += part.length;
    }
    return consumed > 0 && consumed === words.length ? span : undefined;
}
/** For comparing durations. Cutoffs come from the calendar instead. */
function roughSeconds(duration) {
    if (duration === 'forever')
        return Infinity;
    return UNIT_NAMES.reduce((sum, unit) => sum + (duration[unit] ?? 0) * UNITS[unit].seconds, 0);
}
function describeDuration(duration) {
    if (duration === 'forever')
        return duration;
    const parts = UNIT_NAMES.filter((unit) => duration[unit]);
    return parts.map((unit) => count(duration[unit] ?? 0, unit.slice(0, -1))).join(' ') || '0';
}

;// CONCATENATED MODULE: ./src/plan/date-forms.ts



const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH = /^\d{4}-\d\d$/;
const TIME = String.raw `(?:(?:,? at |,? |t)(?<time>\d{1,2}:.*))?`;
const [YEAR, DAY, NAME] = [
    String.raw `(?<year>\d{4})`,
    String.raw `(?<day>\d{1,2})(?:st|nd|rd|th|\.)?`,
    String.raw `(?<month>[a-z]{3,9})\.?`,
];
const FORMS = [
    String.raw `${YEAR}[-/.](?<month>\d{1,2})[-/.]${DAY}${TIME}`,
    `${DAY}[- ]${NAME},?[- ]${YEAR}${TIME}`,
    `${NAME} ${DAY},? ${YEAR}${TIME}`,
    String.raw `${YEAR}[-/](?<month>\d{1,2})`,
    `${NAME},? ${YEAR}`,
].map((form) => new RegExp(`^${form}$`));
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)\b/;
/** Writes "2026/12/02", "2 Dec 2026 9:30" or "December 2026" in the ISO way. Other text is only tidied. */
function inIsoForm(text) {
    const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
    const [, first, second = '', stated = ''] = YEAR_LAST.exec(words) ?? [];
    if (first !== undefined) {
        const readings = unique([
            [second, first],
            [first, second],
        ]
            .filter(([month]) => Number(month) <= 12)
            .map((both) => [stated.padStart(4, '20'), ...both.map(twoDigits)].join('-')));
        throw new BadInput(`${quote(text)}: day and month are ambiguous in this form. Write the year first: ${readings.join(' or ') || '2025-03-20'}.`);
    }
    const { year, month = '', day, time } = FORMS.map((form) => form.exec(words)?.groups).find(isDefined) ?? {};
    const number = /^\d/.test(month)
        ? month
        : String(MONTHS.findIndex((name) => name.startsWith(month)) + 1 || '');
    if (year === undefined || number === '')
        return words;
    const date = [year, number, day].filter(isDefined).map(twoDigits).join('-');
    return time === undefined ? date : `${date} ${time.replace(/^\d:/, '0$&')}`;
}
function isMonth(text) {
    return FORMS.slice(-2).some((form) => form.test(text.trim().toLowerCase())) && MONTH.test(inIsoForm(text));
}
function twoDigits(number) {
    return number.padStart(2, '0');
}

;// CONCATENATED MODULE: ./src/plan/calendar.ts






const HOUR = 3600;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|utc|[+-]\d\d(?::?\d\d)?)?$/;
const calendar_secondsOf = (moment) => Math.floor(moment.epochMilliseconds / 1000);
/** Days, weeks and durations as they fall in one time zone. */
class Calendar {
    timezone;
    cutoffs = new Map();
    periods = new Map();
    labels = new Map();
    // Backups come in runs of one period, and time zone arithmetic is slow.
    lastPeriod = new Map();
    constructor(timezone) {
        try {
            this.timezone = temporal_polyfill_Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(timezone).timeZoneId;
        }
        catch {
            throw new BadInput(`${quote(timezone)} is not a known time zone. Use an IANA name such as Europe/Berlin.`);
        }
    }
    periodOf(time, period) {
        let interval = this.lastPeriod.get(period);
        if (!interval || time < interval.start || time >= interval.end) {
            interval = period === 'hour' ? this.hourOf(time) : this.knownDatesAround(time, period);
            this.lastPeriod.set(period, interval);
        }
        return interval;
    }
    /** Names a period so that the same day, week, month or year has the same label in every zone. */
    labelOf(time, period) {
        const { start } = this.periodOf(time, period);
        if (period === 'hour')
            return start;
        return getOrCreate(this.labels, start, () => Date.parse(this.zoned(start).toPlainDate().toString()));
    }
    before(time, duration) {
        if (duration === 'forever')
            return -Infinity;
        if (Object.keys(duration).length === 0)
            return time;
        return getOrCreate(this.cutoffs, `${time} ${JSON.stringify(duration)}`, () => calendar_secondsOf(this.zoned(time).subtract(duration)));
    }
    /** "2025-03-20 12:00", on this zone's clocks. */
    format(time) {
        return this.zoned(time).toPlainDateTime().toString({ smallestUnit: 'minute' }).replace('T', ' ');
    }
    /** Reads a month, a date, a time, "yesterday" or "3 days ago". Each lasts as long as its smallest unit. */
    parse(text, now) {
        const words = inIsoForm(text);
        if (words === 'today')
            return this.periodOf(now, 'day');
        if (words === 'yesterday')
            return this.periodOf(this.before(now, { days: 1 }), 'day');
        try {
            if (isMonth(words))
                return this.periodOf(this.startOf(temporal_polyfill_Temporal.PlainDate.from(`${words}-01`)), 'month');
            if (DATE.test(words))
                return this.periodOf(this.startOf(temporal_polyfill_Temporal.PlainDate.from(words)), 'day');
            const start = this.parseInstant(words, now);
            const length = DATE_AND_TIME.exec(words)?.[2]?.length === 'hh:mm'.length ? 60 : 1;
            return start === undefined || !Number.isFinite(start) ? undefined : { start, end: start + length };
        }
        catch (error) {
            if (error instanceof BadInput)
                throw error;
            throw new BadInput(`${quote(text)} is not a date that exists. Write it as 2025-03-20 or 2025-03-20T12:00:00Z.`);
        }
    }
    parseInstant(words, now) {
        if (words === 'now')
            return now;
        if (words.endsWith(' ago'))
            return this.before(now, duration_parseDuration(words.slice(0, -' ago'.length)));
        const [, date, time, offset] = DATE_AND_TIME.exec(words) ?? [];
        if (date === undefined || time === undefined)
            return undefined;
        return calendar_secondsOf(offset === undefined
            ? temporal_polyfill_Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(this.timezone)
            : temporal_polyfill_Temporal.Instant.from(`${date}T${time}${offset.replace('utc', 'z')}`));
    }
    // Counted from midnight, so that the hour which repeats at the end of summer time is two periods.
    hourOf(time) {
        const day = this.periodOf(time, 'day');
        const start = time - ((time - day.start) % HOUR);
        return { start, end: Math.min(start + HOUR, day.end) };
    }
    // Several tiers, and several passes, ask about the same days.
    knownDatesAround(time, period) {
        const key = `${period} ${Math.floor(time / HOUR)}`;
        let interval = this.periods.get(key);
        if (!interval || time < interval.start || time >= interval.end) {
            this.periods.set(key, (interval = this.datesAround(time, period)));
        }
        return interval;
    }
    datesAround(time, period) {
        const date = this.zoned(time).toPlainDate();
        const position = { day: 1, week: date.dayOfWeek, month: date.day, year: date.dayOfYear }[period];
        const first = date.subtract({ days: position - 1 });
        return { start: this.startOf(first), end: this.startOf(first.add({ [`${period}s`]: 1 })) };
    }
    startOf(date) {
        return calendar_secondsOf(date.toZonedDateTime(this.timezone));
    }
    zoned(time) {
        return temporal_polyfill_Temporal.Instant.fromEpochMilliseconds(time * 1000).toZonedDateTimeISO(this.timezone);
    }
}
const calendars = new Map();
function calendarOf(timezone) {
    return getOrCreate(calendars, timezone, () => new Calendar(timezone));
}
/** The calendar in which a backup of this time is sampled: a change of zone holds only for later ones. */
function calendarAt(time, earlier, current) {
    const era = earlier?.find(({ until }) => time <= until);
    return era ? calendarOf(era.zone) : current;
}

;// CONCATENATED MODULE: ./src/inputs/commands.ts
const COMMANDS = [
    'rotate',
    'snapshot',
    'list',
    'restore',
    'verify',
    'undo',
    'pin',
    'discover',
];
/** The commands that may change the repository. */
const WRITING = ['rotate', 'snapshot', 'undo', 'pin'];
const ON_A_REPOSITORY = [...WRITING, 'list', 'restore', 'verify'];
function isAmong(commands, command) {
    return commands.includes(command);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: ./src/policy/text-lines.ts




function checkPolicySize(name, bytes) {
    if (bytes > LIMITS.policyBytes) {
        throw new BadInput(`${name} has ${byteSize(bytes)}; a policy may have ${byteSize(LIMITS.policyBytes)}.`);
    }
}
/** Decodes a file as editors save it. Keys are ASCII, so a wrong guess at a code page only touches comments. */
function decodeText(bytes) {
    const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
    const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
    if (bytes.length % 2 === 0 && littleEndian)
        return bytes.toString('utf16le');
    if (bytes.length % 2 === 0 && bigEndian)
        return Buffer.from(bytes).swap16().toString('utf16le');
    return (0,external_node_buffer_.isUtf8)(bytes) ? bytes.toString('utf8') : bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
}
/** The lines that say something, without comments, and with typographic quotes and spaces made plain. */
function meaningfulLines(name, text) {
    return text
        .split(/\r\n|\r|\n/)
        .map((line, index) => ({ place: `${name} line ${index + 1}`, text: tidy(line) }))
        .filter((line) => line.text !== '');
}
function tidy(line) {
    return line
        .replace(/[\ufeff\u200b]/g, '')
        .replaceAll('\x1a', '')
        .replace(/[“”„]/g, '"')
        .replace(/[‘’]/g, "'")
        .replace(/\s+/g, ' ')
        .replace(/("[^"]*"|'[^']*')|(?:^| )#.*/g, '$1')
        .trim();
}
function unquote(text) {
    return text.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2').trim();
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./src/repository/remote/address.ts







const OWNER_AND_NAME = /^\w[\w-]*\/[\w.-]+$/;
const OPTION_OR_COMMAND = /^-|^[\w+.-]*::|^(ext|fd):|\p{Cc}|^[\w+.-]+:\/\/([^/]*@)?\[?(-|%2d)|^[^/:]*@\[?-|^\[-|^[^/:]+:-/iu;
const REMOTE_SETTING = /\.(proxy|proxyauthmethod|uploadpack|receivepack|lfsurl|lfspushurl)$/;
/** Refuses what git would take for an option or a command. */
function checkAddress(text) {
    const password = /:\/\/[^/:@]*:(.*)@/.exec(text)?.[1];
    registerSecret(password);
    if (password !== undefined && /[\s/]/.test(password) && !/^\d+\//.test(password)) {
        throw new BadInput('The password in this URL has a "/" or a space. Write them as %2F and %20.');
    }
    if (OPTION_OR_COMMAND.test(text)) {
        throw new BadInput(`${quote(redact(text))} is not owner/name, a remote's name, a git URL or a path.`);
    }
    return text;
}
/** One address for each push URL of a named remote, a URL, a path or `owner/name`. The first is the main one. */
async function resolveAddresses(text, setup, serverUrl) {
    const namedUrls = setup.all(`remote.${text}.url`);
    const isNamed = namedUrls.length > 0;
    // A remote's name means another place in each repository.
    if (isNamed || (!/[/:]/.test(text) && !(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.resolve)(setup.cwd, text))))
        setup.requireOneRepository();
    const onGitHub = !isNamed && OWNER_AND_NAME.test(text) && !(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.resolve)(setup.cwd, text));
    const urls = isNamed ? namedUrls : [onGitHub ? `${serverUrl}/${text}` : text];
    const folder = isNamed ? await repositoryRoot(setup) : setup.cwd;
    const locate = (url) => isPath(url) ? (0,external_node_path_namespaceObject.resolve)(folder, url.replace(/^~(?=\/)/, (0,external_node_os_namespaceObject.homedir)())) : url;
    const forFetch = (url) => locate(rewriteUrl(url, setup, 'insteadof') ?? url);
    const forPush = (url) => locate(rewriteUrl(url, setup, 'pushinsteadof') ?? forFetch(url));
    const fetchUrl = forFetch(urls[0] ?? text);
    const stated = setup.all(`remote.${text}.pushurl`);
    const pushUrls = unique(stated.length > 0 ? stated.map(forFetch) : urls.map(forPush));
    const settings = setup
        .matching(REMOTE_SETTING)
        .filter(([key]) => key.replace(REMOTE_SETTING, '') === `remote.${text}`)
        .map(([key, value]) => [key.slice(key.lastIndexOf('.') + 1), value]);
    return pushUrls
        .sort((a, b) => Number(b === fetchUrl) - Number(a === fetchUrl))
        .map((pushUrl, index) => ({
        label: redact(pushUrls.length > 1 ? `${text} (${pushUrl})` : text),
        fetchUrl: index === 0 ? fetchUrl : pushUrl,
        pushUrl,
        settings,
    }));
}
/** Git's `url.<base>.insteadOf`. Done here, so that a push can be confirmed at the URL that it went to. */
function rewriteUrl(url, setup, kind) {
    const rules = setup
        .matching(new RegExp(`^url\\..*\\.${kind}$`))
        .filter(([, prefix]) => url.startsWith(prefix));
    const rule = maxBy(rules.toReversed(), ([, prefix]) => prefix.length);
    return rule && rule[0].slice('url.'.length, -`.${kind}`.length) + url.slice(rule[1].length);
}
function isPath(url) {
    return (0,external_node_path_namespaceObject.isAbsolute)(url) || !/^[^/]*:/.test(url);
}
async function repositoryRoot({ cwd, git }) {
    const { stdout } = await git.attempt(['rev-parse', '--show-cdup']);
    return (0,external_node_path_namespaceObject.resolve)(cwd, stdout.toString().trim());
}
/** `owner/name`, where the URL is of a repository on the given GitHub server. */
function gitHubSlug(url, serverUrl) {
    const asUrl = url?.replace(/^([^/:]+):(?!\/\/)\/?/, 'ssh://$1/') ?? '';
    if (!URL.canParse(asUrl))
        return undefined;
    const [target, server] = [new URL(asUrl), new URL(serverUrl)];
    const onServer = target.protocol === 'ssh:' ? target.hostname === server.hostname : target.origin === server.origin;
    const slug = target.pathname.replace(/^\/|(\.git)?\/?$/g, '');
    return onServer && OWNER_AND_NAME.test(slug) ? slug : undefined;
}

;// CONCATENATED MODULE: ./src/inputs/parsers.ts






const LONGEST_TIMEOUT = 86_400;
function textOf(given) {
    return [given ?? []].flat().join('\n').trim() || undefined;
}
function itemsOf(list = []) {
    if (typeof list !== 'string')
        return [...list];
    return list
        .split(/[\r\n]+/)
        .map((line) => line.trim().replace(/^- +/, ''))
        .filter(Boolean);
}
function optional(parse) {
    return (given, name) => {
        const text = textOf(given);
        return text === undefined ? undefined : reading(name, () => parse(text));
    };
}
/** For an input that has a default. */
function always(parse) {
    return (given, name) => reading(name, () => parse(required(textOf(given), 'a default')));
}
const addresses = (given, name) => reading(name, () => unique(itemsOf(given).filter((item) => !item.startsWith('#'))).map(checkAddress));
// Anything else is refused: a misspelt "true" must not turn a dry run into a real one.
function parseSwitch(value) {
    if (/^(true|yes|on|1)$/i.test(value))
        return true;
    if (/^(false|no|off|0)$/i.test(value))
        return false;
    throw new BadInput(`${quote(value)} is neither true nor false.`);
}
function parseTimeout(value) {
    const seconds = /^\d+$/.test(value) ? Number(value) : roughSeconds(duration_parseDuration(value));
    if (seconds < 1 || seconds > LONGEST_TIMEOUT) {
        throw new BadInput(`give from 1 to ${LONGEST_TIMEOUT} seconds.`);
    }
    return seconds;
}
function parseToken(value) {
    if (/[^!-~]/.test(value)) {
        throw new BadInput('it holds a space, a line break or a character that no token has.');
    }
    return value;
}
/** Undefined where undo points are not kept. */
function parseUndoWindow(value) {
    return /^0+ ?[a-z]*$/i.test(value) ? undefined : duration_parseDuration(value);
}
function parseWordList(given) {
    return (textOf(given) ?? '').split(/[\s,;]+/).filter(Boolean);
}
function parseRecipients(given, name) {
    const words = parseWordList(itemsOf(textOf(given)).map((line) => line.replace(/#.*/, '')));
    const odd = words.find((word) => !word.startsWith('age1'));
    if (odd === undefined)
        return words;
    // It may be a secret that was pasted into the wrong place.
    const what = /^AGE-SECRET/i.test(odd)
        ? 'a secret key, which belongs in key'
        : 'something that is no age public key';
    throw new BadInput(`${name}: it holds ${what}. A public key starts with age1.`);
}
/** .gitignore lines. Quotes are those of a YAML list, pasted into a string. */
function parsePatterns(given) {
    return [given ?? []]
        .flat()
        .flatMap(itemsOf)
        .map(unquote)
        .filter((line) => line !== '' && !line.startsWith('#'));
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./src/policy/near-miss.ts

const letters = (word) => Array.from(word).sort().join('');
/** The known word that `word` is one slip away from: a letter added, lost or wrong, or two swapped. */
function slipOf(word, known) {
    return known.find((candidate) => {
        const edits = (0,mod/* distance */.Io)(word, candidate);
        return edits === 1 || (edits === 2 && letters(word) === letters(candidate));
    });
}
/** As `slipOf`, and also two edits away from a longer word. */
function nearMissOf(word, known) {
    return slipOf(word, known) ?? known.find((other) => other.length > 4 && (0,mod/* distance */.Io)(word, other) === 2);
}
function didYouMean(word, known) {
    const meant = nearMissOf(word, known);
    return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}

;// CONCATENATED MODULE: ./src/policy/names.ts




// Git's own rules for ref names, names that it would read as an option or as another ref, and garbled text.
const UNSAFE_NAME = /^$|^[-+/]|^(@|HEAD)$|^refs\/|[\p{Cc}\p{Cf}\ufffd\s~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;
function checkRefName(name, kind) {
    if (name.length > LIMITS.nameLength || UNSAFE_NAME.test(name)) {
        throw new BadInput(`${quote(name)} cannot be a ${kind} name. Use letters, digits, "-", "_" and "/", and start with a letter or digit.`);
    }
    return name;
}
function parseChoice(text, choices) {
    const word = text.toLowerCase();
    const choice = choices.find((candidate) => candidate === word);
    if (choice === undefined) {
        throw new BadInput(`${quote(text)} is not one of ${choices.join(', ')}.${didYouMean(word, choices)}`);
    }
    return choice;
}

;// CONCATENATED MODULE: ./src/policy/tier.ts




const PERIODS = ['hour', 'day', 'week', 'month', 'year'];
const FREQUENCIES = {
    fast: { unit: 'seconds', amount: 5 },
    minutely: { unit: 'minutes', amount: 1 },
    slow: { unit: 'minutes', amount: 5 },
    hourly: { unit: 'hours', amount: 1 },
    daily: { unit: 'days', amount: 1 },
    weekly: { unit: 'weeks', amount: 1 },
    monthly: { unit: 'months', amount: 1 },
    yearly: { unit: 'years', amount: 1 },
};
const FREQUENCY_NAMES = Object.keys(FREQUENCIES);
const DEFAULT_KEEP_LAST = 3;
const BY_COUNT = /^(?:last )?(\d+) ?(?:backup|snapshot|commit)s?$/i;
function addSetting(settings, name, setting) {
    const earlier = settings[name];
    if (earlier && earlier.value !== setting.value) {
        throw new BadInput(`${setting.written} contradicts ${earlier.written} (${earlier.place}). Keep one of them.`);
    }
    settings[name] = setting;
}
/** Conf files and inline tiers both end here, so that they cannot differ in meaning. */
function buildTier(name, settings, place) {
    const read = (key, parse) => {
        const setting = settings[key];
        return setting && reading(setting.place, () => parse(setting));
    };
    const statedFrequency = read('frequency', ({ value }) => value === name && !FREQUENCY_NAMES.some((known) => known === name)
        ? undefined
        : parseChoice(value, FREQUENCY_NAMES));
    const frequency = statedFrequency ?? FREQUENCY_NAMES.find((known) => known === name);
    const counted = read('keep', (setting) => parseKeep(setting, frequency));
    const interval = read('interval', ({ value, written }) => {
        const duration = duration_parseDuration(value.replace(/ ago$/i, ''));
        if (counted && roughSeconds(counted) !== roughSeconds(duration)) {
            throw new BadInput(`${written} contradicts ${settings.keep?.written ?? ''}. Keep one of them.`);
        }
        return duration;
    });
    const keep = interval ?? counted;
    if (!keep) {
        throw new BadInput(`${place}: nothing says how long to keep backups. Add a line such as KEEP=10.`);
    }
    const lastOnes = BY_COUNT.exec(settings.keep?.value ?? '')?.[1];
    const keepLast = read('keepLast', (setting) => {
        if (lastOnes === undefined || lastOnes === setting.value)
            return parseKeepLast(setting);
        throw new BadInput(`${setting.written} contradicts ${settings.keep?.written ?? ''}. Keep one of them.`);
    });
    return {
        name,
        keep,
        frequency,
        branch: read('branch', ({ value }) => checkRefName(value, 'branch')) ?? statedFrequency ?? name,
        source: read('source', ({ value }) => checkRefName(value, 'branch')),
        sample: read('sample', ({ value }) => parseChoice(value, ['all', ...PERIODS])),
        keepLast: keepLast ?? Number(lastOnes ?? DEFAULT_KEEP_LAST),
    };
}
function keepsByCount({ keep }) {
    return roughSeconds(keep) === 0;
}
/** "10 days", or "7 backups". */
function describeKeep(tier) {
    return keepsByCount(tier)
        ? `${tier.keepLast} backup${tier.keepLast === 1 ? '' : 's'}`
        : describeDuration(tier.keep);
}
/** The time between two runs of a tier with this frequency, `times` over. */
function frequencySpan(frequency, times = 1) {
    const { unit, amount } = FREQUENCIES[frequency];
    return { [unit]: amount * times };
}
function parseKeep({ value, written }, frequency) {
    const lastOnes = BY_COUNT.exec(value)?.[1];
    if (/^(-\d+|0+)$/.test(lastOnes ?? value)) {
        throw new BadInput(`${written} would keep nothing. Give 1 or more, or "forever".`);
    }
    if (lastOnes !== undefined && lastOnes.length <= 9)
        return {};
    if (/^\d+$/.test(value)) {
        if (frequency)
            return checkSpan(frequencySpan(frequency, Number(value)), written);
        throw new BadInput(`${written} has no unit, and the tier's name gives none. Write "${value} days", say.`);
    }
    if (/^(forever$|p[\dt]|\d+ ?[ymwdhs])/i.test(value))
        return duration_parseDuration(value);
    throw new BadInput(`${written} is not a number, a duration such as "10 days", a count such as "7 backups", or "forever".`);
}
function parseKeepLast({ value }) {
    if (!/^\d{1,9}$/.test(value) || Number(value) < 1) {
        throw new BadInput(`keep-last must be a whole number, 1 or more, not ${quote(value)}.`);
    }
    return Number(value);
}

;// CONCATENATED MODULE: ./src/policy/inline-tiers.ts






const OPTIONS = {
    sample: 'sample',
    'keep-last': 'keepLast',
    branch: 'branch',
    source: 'source',
};
const OPTION_NAMES = Object.keys(OPTIONS);
function parseTierList(text) {
    checkPolicySize('tiers', Buffer.byteLength(text));
    const listed = meaningfulLines('tiers', text).flatMap(({ text: line, place }) => unquote(line.replace(/^[-*–] /, '').replace(/^\[(.*)\]$/, '$1'))
        .split(/[,;]/)
        .map((entry) => unquote(entry.trim()))
        .filter((entry) => entry !== '')
        .map((entry) => reading(place, () => parseEntry(entry, place))));
    if (listed.length > LIMITS.tiers) {
        throw new BadInput(`tiers lists ${listed.length} tiers; the limit is ${LIMITS.tiers}.`);
    }
    return listed;
}
function parseEntry(entry, place) {
    const [, spelt = '', separator, rest = ''] = /^([^ :=]*) ?([:=])? ?(.*)$/.exec(entry) ?? [];
    const name = tierName(unquote(spelt));
    const [keep = '', ...options] = ` ${unquote(rest).replace(/ ?= ?/g, '=')}`.split(/ (?=[\w-]+=)/);
    const value = unquote(keep.trim());
    if (separator === undefined ? value !== '' : rest === '') {
        throw new BadInput(`${quote(entry)} is not a tier. Write a name, a colon and a duration: "daily: 10 days".`);
    }
    const settings = {};
    if (value !== '')
        settings.keep = { value, place, written: `"${name}: ${shorten(value, 100)}"` };
    for (const option of options) {
        const [key = '', ...optionValue] = option.split('=');
        const known = parseChoice(key.replaceAll('_', '-'), OPTION_NAMES);
        addSetting(settings, OPTIONS[known], {
            value: unquote(optionValue.join('=')),
            written: quote(option),
            place,
        });
    }
    return { name, settings, place };
}
function tierName(spelt) {
    const name = spelt.replace(/\.conf$/i, '');
    const lowerCase = name.toLowerCase();
    if (OPTION_NAMES.some((option) => option === lowerCase)) {
        throw new BadInput(`${name} is an option. Put it after its tier, with a space and no comma between them.`);
    }
    return FREQUENCY_NAMES.find((known) => known === lowerCase) ?? checkRefName(name, 'tier');
}

;// CONCATENATED MODULE: ./src/policy/prefix.ts

/** "none" takes a recorded prefix back, which an empty input cannot. */
function parsePrefix(text) {
    if (text === 'none')
        return '';
    checkRefName(`${text}daily`, 'branch');
    return text;
}
/** Moves the fed tiers that have no branch of their own choosing, and the cascades from them. */
function prefixer(all, source, prefix) {
    const isMoved = (tier) => [tier.name, tier.frequency].includes(tier.branch) &&
        tier.branch !== source &&
        tier.branch !== tier.source;
    const moved = new Set(all.filter(isMoved).map(({ branch }) => branch));
    const place = (branch) => (moved.has(branch) ? prefix + branch : branch);
    return (tier) => ({ ...tier, branch: place(tier.branch), source: tier.source && place(tier.source) });
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(7075);
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: ./src/git/executable.ts



let found;
/** @actions/exec would search on every call, and complain on stdout of each folder that it may not read. */
function gitExecutable() {
    const name = process.platform === 'win32' ? 'git.exe' : 'git';
    found ??= (process.env.PATH ?? '')
        .split(external_node_path_namespaceObject.delimiter)
        .filter(Boolean)
        .map((folder) => (0,external_node_path_namespaceObject.resolve)(folder, name))
        .find(isExecutable);
    if (found === undefined) {
        throw new Failure('git was not found. Install git 2.39 or later, and put it on the PATH.');
    }
    return found;
}
function isExecutable(path) {
    try {
        (0,external_node_fs_namespaceObject.accessSync)(path, external_node_fs_namespaceObject.constants.X_OK);
        return (0,external_node_fs_namespaceObject.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/git/run.ts







const SILENCE_MESSAGE = 'timed out: no sign of life from the connection';
const DISK_FULL = /No space left|Out of diskspace|quota exceeded|File too large/i;
const STDERR_KEPT = 256 * 1024;
const PROGRESS_LINE = /^(remote: )?([A-Z][\w ]+: +\d+(%|,|\s*$)|Total \d+|Delta compression)/;
const running = new Set();
class GitFailure extends Failure {
    constructor(command, { status, stderr }) {
        const wayOut = DISK_FULL.test(stderr) ? ` ${FREE_SPACE}` : '';
        super(`git ${command} ${status === null ? 'was killed' : 'failed'}${inGitsWords(stderr)}${wayOut}`);
    }
}
/** The end of a sentence that passes on what git or the remote printed, on one line. */
function inGitsWords(stderr) {
    const lines = stderr.split(/[\r\n]+/).map((line) => line.trim());
    const telling = lines.filter((line) => !/^(remote:( error:)?)?$|^hint:/.test(line) && !PROGRESS_LINE.test(line));
    return telling.length > 0 ? ` (${shorten(telling.join(' | '), 1500)}).` : '.';
}
function stopRunningGit() {
    for (const child of running)
        child.kill();
}
/** Runs git in one place, with one environment. Config travels in the environment, never in arguments. */
class Git {
    cwd;
    env;
    config;
    constructor(cwd, env, config = []) {
        this.cwd = cwd;
        this.env = env;
        this.config = config;
    }
    with({ cwd = this.cwd, env = {}, config = [] }) {
        return new Git(cwd, { ...this.env, ...env }, [...this.config, ...config]);
    }
    withOnly(config) {
        return new Git(this.cwd, this.env, config);
    }
    without(...variables) {
        const env = Object.entries(this.env).filter(([name]) => !variables.includes(name));
        return new Git(this.cwd, Object.fromEntries(env), this.config);
    }
    async run(args, options) {
        const result = await this.attempt(args, options);
        if (result.status !== 0)
            throw new GitFailure(args[0] ?? '', result);
        return result.stdout;
    }
    async lines(args, options) {
        return (await this.run(args, options)).toString().split('\n').filter(Boolean);
    }
    async attempt(args, options) {
        return options ? this.stream(args, options) : this.plain(args);
    }
    environment() {
        const env = { ...this.env };
        if (this.config.length > 0)
            env.GIT_CONFIG_COUNT = String(this.config.length);
        this.config.forEach(([key, value], index) => {
            env[`GIT_CONFIG_KEY_${index}`] = key;
            env[`GIT_CONFIG_VALUE_${index}`] = value;
        });
        return env;
    }
    async plain(args) {
        const stdout = [];
        const stderr = [];
        const status = await exec(`"${gitExecutable()}"`, [...args], {
            cwd: this.cwd,
            env: this.environment(),
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
        });
        return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
    }
    // @actions/exec cannot stream stdin or stop a child, and it crashes when one exits before reading its input.
    stream(args, options) {
        const { input = '', onOutput, pace, onStderr, silenceLimit, uninterruptible = false } = options;
        const child = (0,external_node_child_process_namespaceObject.spawn)(gitExecutable(), args, {
            cwd: this.cwd,
            env: this.environment(),
            detached: uninterruptible,
            windowsHide: true,
        });
        if (!uninterruptible)
            running.add(child);
        const stdout = [];
        let stderr = '';
        let ownError;
        const stop = (error) => {
            if (error !== undefined)
                ownError ??= error;
            child.kill('SIGKILL');
            closePipes();
        };
        const closePipes = () => {
            for (const pipe of [child.stdin, child.stdout, child.stderr])
                pipe.destroy();
        };
        const onSilence = () => {
            stderr += `\n${SILENCE_MESSAGE}`;
            stop();
        };
        const watchdog = silenceLimit === undefined ? undefined : setTimeout(onSilence, silenceLimit * 1000);
        child.stdout.on('data', (chunk) => {
            watchdog?.refresh();
            try {
                if (onOutput)
                    onOutput(chunk);
                else
                    stdout.push(chunk);
                const wait = pace?.();
                if (wait)
                    child.stdout.pause();
                wait?.then(() => child.stdout.resume(), stop);
            }
            catch (error) {
                stop(error);
            }
        });
        child.stderr.setEncoding('utf8').on('data', (text) => {
            watchdog?.refresh();
            stderr = (stderr + text).slice(-STDERR_KEPT);
            onStderr?.(text);
        });
        const source = typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input;
        (0,promises_namespaceObject.pipeline)(external_node_stream_.Readable.from(source, { objectMode: false }), child.stdin).catch((error) => {
            // A closed pipe only means that git has ended; its exit status tells why.
            if (!/^(EPIPE|EOF|ECONNRESET|ERR_STREAM_)/.test(String(errorCode(error))))
                stop(error);
        });
        return new Promise((resolve, reject) => {
            child.on('error', (error) => (ownError ??= error));
            // A killed git may leave a helper behind that holds the pipes open.
            child.on('exit', (status) => {
                if (status === null)
                    closePipes();
            });
            child.on('close', (status) => {
                clearTimeout(watchdog);
                running.delete(child);
                if (ownError)
                    reject(ownError);
                else
                    resolve({ status, stdout: Buffer.concat(stdout), stderr });
            });
        });
    }
}
function asLines(items) {
    return items.length > 0 ? `${items.join('\n')}\n` : '';
}
/** Joins small pieces, as a write for each would cost more than git takes to read it. */
function* batched(pieces) {
    let batch = [];
    let size = 0;
    for (const piece of pieces) {
        const bytes = typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece;
        batch.push(bytes);
        size += bytes.length;
        if (size < 64 * 1024)
            continue;
        yield Buffer.concat(batch);
        [batch, size] = [[], 0];
    }
    yield Buffer.concat(batch);
}

;// CONCATENATED MODULE: ./src/git/trees.ts



const MODE = { file: '100644', executable: '100755', symlink: '120000', submodule: '160000' };
/** Where a tree's path lies below a folder on disk. */
function diskPath(folder, path) {
    return Buffer.from(`${rawPath(folder)}/${path}`, 'latin1');
}
function readablePath(path) {
    return Buffer.from(path, 'latin1').toString();
}
function quotePath(path) {
    return quote(readablePath(path));
}
/** "a, b and 7 more" */
function listPaths(files, most) {
    return listOf(files.map(({ path }) => readablePath(path)), most);
}
function rawPath(text) {
    return Buffer.from(text).toString('latin1');
}
/** "a/b/c" gives "a", "a/b" and "a/b/c". */
function pathAndFolders(path) {
    return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}
function byPath(a, b) {
    return a.path < b.path ? -1 : 1;
}
function isRegularFile({ mode }) {
    return mode.startsWith('100');
}
/** The entries at a tree's top level, or with `recursive`, all its files. */
async function listTree(git, tree, { recursive = false } = {}) {
    const output = await git.run(['ls-tree', '-z', ...(recursive ? ['-r'] : []), tree]);
    const records = output.toString('latin1').split('\0').slice(0, -1);
    return records.map((record) => {
        const tab = record.indexOf('\t');
        const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
        return { mode, id, path: record.slice(tab + 1) };
    });
}
/** Builds a tree from files whose content need not be here. */
async function writeTree(scratch, entries) {
    const git = scratch.git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } });
    const sorted = entries.toSorted(byPath);
    let complaints = '';
    await git.run(['update-index', '-z', '--index-info'], {
        input: batched(sorted.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`)),
        onStderr: (text) => (complaints += text),
    });
    // Git only mentions the paths that it leaves out, and succeeds.
    const refused = /Ignoring path (.*)/.exec(complaints)?.[1];
    if (refused !== undefined) {
        throw new Failure(`Git cannot store the path ${refused}. Rename or move that file.`);
    }
    return (await git.run(['write-tree', '--missing-ok'])).toString().trim();
}
/** Goes from the empty tree through each of `trees` in turn, and tells what changes on the way. No file is read. */
async function walkTrees(scratch, trees, { onChange, onTree }) {
    if (trees.length === 0)
        return;
    const blob = (mode = '', id) => (/^1[02]/.test(mode) ? id : undefined);
    let current;
    let unfinished = '';
    const readLine = (line) => {
        if (line.startsWith(':')) {
            const tab = line.indexOf('\t');
            const [oldMode, newMode, oldId, newId] = line.slice(1, tab).split(' ');
            onChange({
                path: unquotePath(line.slice(tab + 1)),
                before: blob(oldMode, oldId),
                after: blob(newMode, newId),
            });
        }
        else {
            if (current !== undefined)
                onTree(current);
            current = line.slice(line.indexOf(' ') + 1);
        }
    };
    const pairs = trees.map((tree, index) => `${trees[index - 1] ?? scratch.idOf('tree')} ${tree}`);
    const git = scratch.git.with({ config: [['core.quotePath', 'false']], env: { GIT_FLUSH: '0' } });
    await git.run(['diff-tree', '--stdin', '-r', '--raw', '--no-renames', '--no-abbrev'], {
        input: asLines(pairs),
        onOutput: (chunk) => {
            const lines = (unfinished + chunk.toString('latin1')).split('\n');
            unfinished = lines.pop() ?? '';
            lines.forEach(readLine);
        },
    });
    if (current !== undefined)
        onTree(current);
}
const ESCAPES = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
function unquotePath(path) {
    if (!path.startsWith('"'))
        return path;
    return path
        .slice(1, -1)
        .replace(/\\(\d{3}|.)/g, (_, code) => code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
}

;// CONCATENATED MODULE: ./src/git/snapshot-trailers.ts



/** Not the rotator: trailers in a user's message must not count. */
const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';
const BLOCK = /\n\nSnapshot-Bytes: (\d+)\n(?:Snapshot-Files: (\d+)\n((?:Snapshot-File: \d+ \S+\n)*))?((?:Snapshot-Preserve: \S+\n)*)\n?$/;
const LONGEST_BLOCK = 256 * 1024;
/** The end of a snapshot's message. It lets a rotation judge the backup without reading it. */
function snapshotTrailers({ bytes = 0, holdings, preserve = [] }) {
    const lines = [`Snapshot-Bytes: ${bytes}`];
    if (holdings)
        lines.push(`Snapshot-Files: ${holdings.files}`);
    for (const { path, size } of holdings?.sizes ?? []) {
        lines.push(`Snapshot-File: ${size} ${escapeWord(path)}`);
    }
    lines.push(...preserve.map((pattern) => `Snapshot-Preserve: ${escapeWord(rawPath(pattern))}`));
    return `\n${asLines(lines)}`;
}
function readSnapshotTrailers(message) {
    const [, bytes, files, list, patterns = ''] = BLOCK.exec(message.subarray(-LONGEST_BLOCK).toString('latin1')) ?? [];
    if (bytes === undefined)
        return {};
    const sizes = [...(list ?? '').matchAll(/ (\d+) (\S+)\n/g)].map(([, size, path = '']) => ({
        path: unescapeWord(path),
        size: Number(size),
    }));
    const holdings = { files: Number(files), sizes: sizes.length > 0 ? sizes : undefined };
    const preserve = [...patterns.matchAll(/ (\S+)\n/g)].map(([, word = '']) => readablePath(unescapeWord(word)));
    return { bytes: Number(bytes), holdings: files === undefined ? undefined : holdings, preserve };
}

;// CONCATENATED MODULE: ./src/git/commit-format.ts


/** Part of every written commit's id, and what makes its trailers count. It must never change. */
const ROTATOR = 'git-backup-rotator <rotator@git-backup-rotator.invalid>';
const TRAILER_BLOCK = /^Backup-Id: ([0-9a-f]{40}|[0-9a-f]{64})\n(?:Backup-Source: ([^\n]+)\n)?(?:Backup-Pin: ([^\n]+)\n)?(?:Folded-Backups: (\d+)\nFolded-Since: (\d{4}-\d\d-\d\dT[\d:]{8}Z)\n)?$/;
const AUTHOR_DATE = /> *(\d+) ([+-]\d+)\s*$/;
const LAST_SECOND_OF_9999 = 253_402_300_799;
const NEWLINE = Buffer.from('\n');
const BLANK_LINE = Buffer.from('\n\n');
const SUBJECT_LENGTH = 200;
function parseCommit(id, raw) {
    const { headers, text, trailers } = takeApart(raw);
    const author = headerValue(headers, 'author') ?? '';
    return {
        id,
        tree: headerValue(headers, 'tree') ?? '',
        parents: headers.filter((line) => line.startsWith('parent ')).map((line) => line.slice('parent '.length)),
        author,
        time: timeOf(author),
        committed: timeOf(headerValue(headers, 'committer') ?? ''),
        snapshot: author.startsWith(SNAPSHOT_AUTHOR) ? readSnapshotTrailers(text) : undefined,
        subject: subjectOf(text, headerValue(headers, 'encoding')),
        backupId: trailers?.backupId ?? id,
        copiedFrom: trailers?.copiedFrom,
        folded: trailers?.folded,
        pin: trailers?.pin,
    };
}
function timeOf(person) {
    return Math.min(Number(AUTHOR_DATE.exec(person)?.[1] ?? 0), LAST_SECOND_OF_9999);
}
function originalMessage(raw) {
    const { headers, text, trailers } = takeApart(raw);
    const gap = trailers || text.length === 0 ? [] : [text.at(-1) === 0x0a ? NEWLINE : BLANK_LINE];
    return { encoding: headerValue(headers, 'encoding'), parts: [text, ...gap] };
}
function trailerBlock({ backupId, copiedFrom, pin, folded }) {
    let block = `Backup-Id: ${backupId}\n`;
    if (copiedFrom !== undefined)
        block += `Backup-Source: ${copiedFrom}\n`;
    if (pin !== undefined)
        block += `Backup-Pin: ${pin}\n`;
    if (folded)
        block += `Folded-Backups: ${folded.count}\nFolded-Since: ${isoTime(folded.since)}\n`;
    return Buffer.from(block);
}
function rotatorDatedAs(author) {
    const [, seconds = '0', zone = '+0000'] = AUTHOR_DATE.exec(author) ?? [];
    return `${ROTATOR} ${seconds} ${zone}`;
}
function commitParts({ tree, parents, author, committer, encoding, message, }) {
    let header = `tree ${tree}\n${parents.map((parent) => `parent ${parent}\n`).join('')}`;
    header += `author ${author}\ncommitter ${committer}\n${encoding === undefined ? '' : `encoding ${encoding}\n`}\n`;
    return [Buffer.from(header, 'latin1'), ...message];
}
function commitBytes(content) {
    return Buffer.concat(commitParts(content));
}
/** `text` is the message without the rotator's trailers. */
function takeApart(raw) {
    const blankLine = raw.indexOf(BLANK_LINE);
    const headerEnd = blankLine < 0 ? raw.length : blankLine;
    const headers = raw.toString('latin1', 0, headerEnd).split('\n');
    const text = raw.subarray(headerEnd + 2);
    if (!headerValue(headers, 'committer')?.startsWith(`${ROTATOR} `))
        return { headers, text };
    const start = text.length > 0 ? Math.max(text.lastIndexOf('\nBackup-Id: '), -1) + 1 : 0;
    const [, backupId, copiedFrom, pin, count, since] = TRAILER_BLOCK.exec(text.toString('utf8', start)) ?? [];
    if (backupId === undefined)
        return { headers, text };
    const sinceTime = secondsOf(since ?? '');
    const folded = Number.isNaN(sinceTime) ? undefined : { count: Number(count), since: sinceTime };
    return { headers, text: text.subarray(0, start), trailers: { backupId, copiedFrom, pin, folded } };
}
function headerValue(headers, name) {
    return headers.find((line) => line.startsWith(name) && line[name.length] === ' ')?.slice(name.length + 1);
}
function subjectOf(text, encoding) {
    const start = decode(text.subarray(0, SUBJECT_LENGTH * 4), encoding).trimStart();
    return shorten(start.split('\n', 1)[0]?.trimEnd() ?? '', SUBJECT_LENGTH);
}
function decode(bytes, encoding) {
    try {
        return encoding === undefined ? bytes.toString() : new TextDecoder(encoding).decode(bytes);
    }
    catch {
        return bytes.toString();
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
;// CONCATENATED MODULE: ./src/git/objects.ts




const objects_NEWLINE = 0x0a;
/** Hands each object, in the order asked, to a sink of its own. No object is ever held whole. */
async function streamObjects(git, ids, open, pace) {
    if (ids.length === 0)
        return;
    let headerText = '';
    let sink;
    let left = 0;
    const onOutput = (chunk) => {
        for (let at = 0; at < chunk.length;) {
            if (!sink) {
                const end = chunk.indexOf(objects_NEWLINE, at);
                headerText += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
                if (end < 0)
                    return;
                const header = parseHeader(headerText);
                [headerText, at, left, sink] = ['', end + 1, header.size, open(header)];
            }
            else if (left > 0) {
                const piece = chunk.subarray(at, at + left);
                sink.write(piece);
                at += piece.length;
                left -= piece.length;
            }
            else {
                sink.end();
                [sink, at] = [undefined, at + 1];
            }
        }
    };
    await git.run(['cat-file', '--batch', '--buffer'], { input: asLines(ids), onOutput, pace });
}
/** One blob, read no faster than it is taken. */
function blobStream(git, id) {
    const stream = new external_node_stream_.PassThrough({ highWaterMark: 2 ** 20 });
    const stopped = new AbortController();
    stream.on('close', () => {
        stopped.abort();
    });
    git
        .run(['cat-file', 'blob', id], {
        onOutput: (chunk) => {
            stopped.signal.throwIfAborted();
            stream.write(chunk);
        },
        pace: () => (stream.writableNeedDrain ? (0,external_node_events_.once)(stream, 'drain', { signal: stopped.signal }) : undefined),
    })
        .then(() => stream.end(), (error) => stream.destroy(error));
    return stream;
}
function collecting(take) {
    const pieces = [];
    return {
        write: (chunk) => pieces.push(chunk),
        end: () => {
            take(pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
        },
    };
}
async function readObjects(git, ids) {
    const contents = new Map();
    await streamObjects(git, [...new Set(ids)], ({ id }) => collecting((content) => contents.set(id, content)));
    return contents;
}
async function objectHeaders(git, ids) {
    if (ids.length === 0)
        return [];
    return (await git.lines(['cat-file', '--batch-check', '--buffer'], { input: asLines(ids) })).map(parseHeader);
}
/** The sizes of those of the objects that are here. */
async function sizesOf(git, ids) {
    if (ids.length === 0)
        return new Map();
    const args = ['cat-file', '--batch-check=%(objectsize)', '--buffer'];
    const lines = await git.lines(args, { input: asLines(ids) });
    return new Map(ids.map((id, index) => [id, Number(lines[index])]).filter(([, size]) => !Number.isNaN(size)));
}
/** The objects that `revisions` reach, and which of them have not been fetched. */
async function listObjects(git, revisions) {
    const args = ['rev-list', '--objects', '--no-object-names', '--missing=print', '--stdin'];
    const lines = await git.lines(args, { input: asLines(revisions) });
    return {
        all: lines.map((line) => line.replace('?', '')),
        absent: lines.filter((line) => line.startsWith('?')).map((line) => line.slice(1)),
    };
}
function parseHeader(line) {
    const [id = '', type = '', size] = line.split(' ');
    if (size === undefined) {
        throw new Failure(`The object ${id} is missing or damaged. Check the repository with "git fsck", or use a mirror.`);
    }
    return { id, type, size: Number(size) };
}

;// CONCATENATED MODULE: ./src/git/graph.ts






/** Adds the commits that `tips` reach to a graph. Ids of anything but a commit are passed over. */
async function extendGraph(git, graph, tips, { tipsOnly = false } = {}) {
    const unread = tips.filter((id) => !graph.has(id));
    if (unread.length === 0)
        return;
    const extent = tipsOnly ? '--no-walk' : `--max-count=${LIMITS.commits + 1}`;
    const ids = await git.lines(['rev-list', extent, '--stdin'], { input: asLines(unread) });
    if (ids.length > LIMITS.commits) {
        throw new Failure(`The repository has over ${count(LIMITS.commits, 'commit')}, which is the limit. ` +
            'Move its oldest history to another repository, or start a new one.');
    }
    const fresh = ids.filter((id) => !graph.has(id));
    await readCommits(git, fresh, (commit) => graph.set(commit.id, commit));
}
async function readCommits(git, ids, take) {
    await streamObjects(git, ids, ({ id }) => collecting((raw) => {
        take(parseCommit(id, raw));
    }));
}

;// CONCATENATED MODULE: ./src/rewrite/check.ts




/** Reads the written commits back from git, and holds each against its original and its place in the plan. */
async function checkWritten(git, branches) {
    const expected = branches.flatMap(({ drafts }) => drafts);
    const ids = expected.map(({ id }) => id);
    let position = 0;
    try {
        await readCommits(git, ids, (commit) => {
            const difference = differenceOf(commit, required(expected[position], 'a draft'));
            if (difference !== undefined)
                throw new Failure(`Its ${difference} is not the planned one.`);
            position++;
        });
    }
    catch (error) {
        const draft = expected[position];
        const branch = branches.find(({ drafts }) => draft && drafts.includes(draft))?.branch ?? '';
        throw new Failure(`The commit for backup ${shortId(draft?.step.trailers.backupId ?? '')} on ${branch} ` +
            `did not come out as planned (${messageOf(error)})`);
    }
}
function differenceOf(commit, { step, parents }) {
    if (commit.tree !== step.original.tree)
        return 'tree';
    if (commit.author !== step.original.author)
        return 'author or date';
    if (commit.backupId !== step.original.backupId)
        return 'Backup-Id';
    return commit.parents.join() === parents.join() ? undefined : 'parent';
}

;// CONCATENATED MODULE: ./src/plan/commit.ts

/** "9461b2c9ca of 2025-03-20 03:00" */
function nameOf({ backupId, time }, { calendar }) {
    return `${shortId(backupId)} of ${calendar.format(time)}`;
}
function isRewritten({ id, backupId }) {
    return id !== backupId;
}
function backupIds(backups) {
    const ids = new Set();
    for (const backup of backups)
        ids.add(backup.backupId);
    return ids;
}
/** Tells whether a time lies in a stretch that one of these backups records as folded. */
function foldedStretches(backups) {
    const stretches = backups
        .flatMap(({ folded, time }) => (folded ? [{ from: folded.since, to: time }] : []))
        .sort((a, b) => a.from - b.from);
    let furthest = -Infinity;
    const reach = stretches.map(({ to }) => (furthest = Math.max(furthest, to)));
    return (time) => {
        let [begun, notBegun] = [0, stretches.length];
        while (begun < notBegun) {
            const middle = (begun + notBegun) >> 1;
            if ((stretches[middle]?.from ?? Infinity) <= time)
                begun = middle + 1;
            else
                notBegun = middle;
        }
        return time <= (reach[begun - 1] ?? -Infinity);
    };
}

;// CONCATENATED MODULE: ./src/plan/layout.ts




/** Where a branch gets its backups, or undefined where its history does not tell. */
function layoutOf({ branch, tiers, history, source, sourceHistory }) {
    const stated = unique(tiers.map((tier) => tier.source).filter(isDefined));
    if (stated.length > 1) {
        throw new BadInput(`The tiers on ${branch} name different sources: ${listOf(stated)}. Give them one.`);
    }
    const from = stated[0] ?? (branch === source ? source : undefined);
    if (from !== undefined)
        return from === branch ? { kind: 'in-place' } : { kind: 'fed', from };
    const { backups } = history;
    if (backups.length === 0 || backups.some(isCopy))
        return { kind: 'fed', from: source };
    const onSource = backupIds(sourceHistory.backups);
    const plain = backups.filter(({ parents }) => parents.length < 2);
    const own = plain.filter(({ backupId }) => !onSource.has(backupId));
    // Straight after `git merge <source>` the newest commit is the source's, though backups are made here.
    const makesOwnBackups = own.length > onSource.size || own.some(({ id, backupId }) => id !== backupId);
    if (own.at(-1) !== plain.at(-1) && !makesOwnBackups)
        return { kind: 'fed', from: source };
    const sourceTip = sourceHistory.backups.at(-1)?.backupId;
    return backups.some(({ backupId }) => backupId === sourceTip) ? { kind: 'in-place' } : undefined;
}
function ambiguousLayout(branch, source) {
    return new BadInput(`${branch} has commits of its own and lacks the tip of ${source}, so it is unclear where its backups come from. ` +
        `Give its tier source=${branch} (SOURCE=${branch} in a conf file) to rotate it in place, ` +
        `or source=${source} to feed it from ${source}.`);
}
function isCopy(commit) {
    return commit.copiedFrom !== undefined;
}
/** The newest source commit that a branch contains, as the source has it now. */
function anchorOf(history, sourceHistory) {
    const contained = backupIds(history.backups.filter((commit) => !isCopy(commit)));
    return sourceHistory.backups.findLast(({ backupId }) => contained.has(backupId));
}
const DEFAULT_SAMPLES = {
    weekly: 'week',
    monthly: 'month',
    yearly: 'year',
};
function withSample(tier, layout) {
    // As in the original tool, whoever commits on `weekly` itself has already chosen what is weekly.
    const byTimeAlone = layout.kind === 'in-place' && [tier.name, tier.frequency].includes(tier.branch);
    const usual = tier.frequency && !byTimeAlone ? DEFAULT_SAMPLES[tier.frequency] : undefined;
    return { ...tier, sample: tier.sample ?? usual ?? 'all' };
}

;// CONCATENATED MODULE: ./src/plan/rewrites.ts


function originalsOf(rewrites) {
    return rewrites.flatMap(({ steps }) => steps.map(({ original }) => original.id));
}
/** What must be written to give a branch its survivors, or undefined if it is as it should be. */
function rewriteOf(plan, sourceRewrite) {
    const { branch, tip, layout, anchor, held } = plan;
    const anchorMoves = sourceRewrite?.steps.some(({ original }) => original.id === anchor?.id) ?? false;
    const detached = anchor !== undefined && (anchorMoves || !held.backups.includes(anchor));
    // Merges alone are no reason to rewrite someone's own commits.
    const untouched = plan.verdicts.every(({ keep }) => keep) && !held.hasDuplicates && !detached;
    if (layout.kind === 'in-place' && untouched)
        return undefined;
    const steps = survivorSteps(plan);
    const onBranch = new Set(held.backups);
    let onto = anchor;
    let unchanged = 0;
    for (const { original, trailers } of anchorMoves ? [] : steps) {
        const stays = onBranch.has(original) &&
            original.parents.join() === (onto?.id ?? '') &&
            trailers.folded?.count === original.folded?.count &&
            (layout.kind === 'in-place' || isCopy(original));
        if (!stays)
            break;
        onto = original;
        unchanged++;
    }
    if (!anchorMoves && unchanged === steps.length && onto?.id === tip)
        return undefined;
    const ontoRewrittenOn = anchorMoves ? sourceRewrite?.branch : undefined;
    return { branch, oldTip: tip, onto, ontoRewrittenOn, steps: steps.slice(unchanged) };
}
function survivorSteps({ backups, verdicts, layout }) {
    const copiedFrom = layout.kind === 'fed' ? layout.from : undefined;
    const steps = [];
    let dropped = [];
    backups.forEach((backup, position) => {
        const { folded, backupId } = backup;
        // Backups that came back between a survivor and its parent are in its count already.
        if (folded && backup.parents[0] !== backups[position - 1]?.id) {
            dropped = dropped.filter(({ time }) => time < folded.since);
        }
        if (required(verdicts[position], 'a verdict').keep) {
            steps.push({
                original: backup,
                trailers: { backupId, copiedFrom, folded: dropped.reduce(addToFold, folded) },
            });
            dropped = [];
        }
        else {
            dropped.push(backup);
        }
    });
    return steps;
}
function addToFold(fold, backup) {
    return {
        count: (fold?.count ?? 0) + (backup.folded?.count ?? 0) + 1,
        since: Math.min(fold?.since ?? Infinity, backup.folded?.since ?? Infinity, backup.time),
    };
}

;// CONCATENATED MODULE: ./src/rewrite/compose.ts




async function composeBranches(scratch, rewrites) {
    const contents = await readObjects(scratch.git, originalsOf(rewrites));
    const composed = [];
    for (const { branch, oldTip, onto, ontoRewrittenOn, steps } of rewrites) {
        const rewritten = composed.find((other) => other.branch === ontoRewrittenOn)?.drafts;
        let tip = rewritten ? rewritten.find(({ step }) => step.original.id === onto?.id)?.id : onto?.id;
        const drafts = steps.map((step) => {
            const { tree, author, id } = step.original;
            const { encoding, parts } = originalMessage(required(contents.get(id), 'an original commit'));
            const message = parts.concat(trailerBlock(step.trailers));
            const parents = tip === undefined ? [] : [tip];
            const draft = { id, step, tree, parents, author, committer: rotatorDatedAs(author), encoding, message };
            draft.id = tip = scratch.idOf('commit', ...commitParts(draft));
            return draft;
        });
        composed.push({ branch, oldTip, newTip: tip, drafts });
    }
    return composed;
}

;// CONCATENATED MODULE: ./src/rewrite/fast-import.ts


const IMPORTABLE_AUTHOR = /^[^\0<>]* <[^\0<>]*> \d{1,18} [+-]\d{1,9}$/;
const REF = 'refs/imported';
async function writeByFastImport(scratch, branches) {
    const drafts = branches.flatMap((branch) => branch.drafts);
    const isImportable = ({ author }) => IMPORTABLE_AUTHOR.test(author);
    // fast-import refuses malformed author lines, which old tools did write.
    for (const draft of drafts)
        if (!isImportable(draft))
            scratch.writeObject('commit', commitBytes(draft));
    const git = scratch.git.with({
        config: [
            ['fastimport.unpackLimit', '0'],
            ['pack.compression', '1'],
        ],
    });
    await git.run(['fast-import', '--quiet', '--force', '--done', '--date-format=raw-permissive'], {
        input: batched(importStream(drafts.filter(isImportable))),
    });
}
function* importStream(drafts) {
    // Commits of this same import can only be named by mark.
    const marks = new Map();
    for (const [index, { id, tree, parents, author, committer, encoding, message }] of drafts.entries()) {
        const size = message.reduce((sum, part) => sum + part.length, 0);
        yield (`reset ${REF}\ncommit ${REF}\nmark :${index + 1}\nauthor ${author}\ncommitter ${committer}\n` +
            `${encoding === undefined ? '' : `encoding ${encoding}\n`}data ${size}\n`);
        yield* message;
        // `merge` on an emptied branch gives a parent as `from` does, without loading that parent's tree.
        const lineage = parents.map((parent) => `merge ${marks.get(parent) ?? parent}\n`).join('');
        yield `\n${lineage}M 040000 ${tree} ""\n\n`;
        marks.set(id, `:${index + 1}`);
    }
    yield `reset ${REF}\ndone\n`;
}

;// CONCATENATED MODULE: ./src/repository/credentials.ts

const EXTRA_HEADER = /^http\.(?:(.+)\.)?extraheader$/i;
const AUTHORIZATION = /^authorization: *(basic +)?(.*)$/i;
/** A token may stand in the place of the user's name. No name is this long. */
const SHORTEST_TOKEN = 20;
function encodeToken(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function tokenConfig(serverUrl, token) {
    if (token === undefined)
        return [];
    const encoded = encodeToken(token);
    registerSecret(encoded);
    const scope = `http.${new URL(serverUrl).origin}/`;
    return [
        [`${scope}.extraheader`, `AUTHORIZATION: basic ${encoded}`],
        // After a redirect, git would send the header on to the new host.
        [`${scope}.followRedirects`, 'false'],
    ];
}
/** Git sends every header that matches, such as one that actions/checkout has left, and hosts refuse two. */
function withOneAuthorization(config) {
    const isAuthorization = ([key, value]) => EXTRA_HEADER.test(key) && AUTHORIZATION.test(value);
    const others = (key, before) => config.slice(0, before).filter((entry) => entry[0] === key && !isAuthorization(entry));
    // An empty value drops the earlier ones.
    return config.flatMap((entry, index) => isAuthorization(entry) ? [[entry[0], ''], ...others(entry[0], index), entry] : [entry]);
}
/** Keeps the server's header from a URL that has credentials of its own, which the header would override. */
function ownCredentialsConfig(address) {
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        return [];
    const { protocol, username, password, host, pathname } = new URL(address);
    if (password === '' && username.length < SHORTEST_TOKEN)
        return [];
    return [[`http.${protocol}//${username}@${host}${pathname}.extraheader`, '']];
}
/**
 * git-lfs lets no empty value drop a header, and adds ours to the one that a download brings along. So it gets the
 * same credentials from a helper, which it asks only where a request has none. They travel in the environment.
 */
function withCredentialHelpers(git) {
    const headers = new Map();
    const config = git.config.filter(([key, value]) => {
        const [isHeader, url = ''] = EXTRA_HEADER.exec(key) ?? [];
        if (isHeader && value === '')
            headers.delete(url);
        if (isHeader && AUTHORIZATION.test(value))
            headers.set(url, value);
        return !isHeader || (value !== '' && !AUTHORIZATION.test(value));
    });
    const env = {};
    // The last helper that matches counts, so the most specific comes last.
    for (const [index, [url, header]] of [...headers].sort(([a], [b]) => a.length - b.length).entries()) {
        const scope = url === '' ? '' : `${url}.`;
        const [, isBasic, encoded = ''] = AUTHORIZATION.exec(header) ?? [];
        if (!isBasic) {
            config.push([`http.${scope}extraheader`, header]);
            continue;
        }
        const [user = '', ...password] = Buffer.from(encoded, 'base64').toString().split(':');
        const variable = `BACKUP_ROTATOR_CREDENTIALS_${index}`;
        env[variable] = `username=${user}\npassword=${password.join(':')}\n`;
        config.push([`credential.${scope}helper`, ''], [`credential.${scope}helper`, `!f() { test "$1" != get || printf %s "$${variable}"; }; f`], [`lfs.${scope}access`, 'basic']);
        if (/\/\/.*\/./.test(url))
            config.push([`credential.${scope}useHttpPath`, 'true']);
    }
    return git.withOnly(config).with({ env });
}

;// CONCATENATED MODULE: ./src/repository/network.ts



/** Makes a function that gives git the user's network settings and this run's credentials. */
function networkAccess(setup, scratch, options) {
    const timeout = String(options.timeout);
    const config = [
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', timeout],
        ['lfs.activityTimeout', timeout],
        ['lfs.transfer.maxRetries', '3'],
        ...withOneAuthorization([...setup.networkConfig(), ...tokenConfig(options.serverUrl, options.token)]),
    ];
    const env = sshEnvironment(setup, scratch, options);
    // From the user's folder, where their relative paths to keys and certificates start.
    return (git) => git.with({ cwd: setup.cwd, config, env });
}
function sshEnvironment(setup, scratch, options) {
    const { sshKey, sshKnownHosts, timeout } = options;
    const own = process.env.GIT_SSH_COMMAND ?? setup.get('core.sshcommand');
    const hasOwn = own !== undefined || process.env.GIT_SSH !== undefined;
    if (hasOwn && sshKey === undefined && sshKnownHosts === undefined)
        return {};
    const settings = [
        'BatchMode=yes',
        `ConnectTimeout=${timeout}`,
        `ServerAliveInterval=${Math.ceil(timeout / 3)}`,
    ];
    const fileSetting = (name, content) => `${name}="${scratch.writeFile(content).replaceAll('\\', '/').replaceAll('%', '%%')}"`;
    if (sshKey !== undefined) {
        const key = contentOf(sshKey);
        if (!key.includes('PRIVATE KEY-----')) {
            throw new BadInput('ssh-key is neither a private key nor the path of one. Give the whole key, with its BEGIN line.');
        }
        settings.push(fileSetting('IdentityFile', key), 'IdentitiesOnly=yes');
    }
    if (sshKnownHosts !== undefined)
        settings.push(fileSetting('UserKnownHostsFile', contentOf(sshKnownHosts)));
    if (sshKey !== undefined || sshKnownHosts !== undefined)
        settings.push('StrictHostKeyChecking=yes');
    return {
        GIT_SSH_COMMAND: [own ?? 'ssh', ...settings.map((setting) => `-o ${shellWord(setting)}`)].join(' '),
    };
}
/** The text itself or the file that it names, with the line ends that ssh insists on. */
function contentOf(textOrPath) {
    const isFile = !textOrPath.includes('\n') && textOrPath.length < 256 && (0,external_node_fs_namespaceObject.statSync)(textOrPath, { throwIfNoEntry: false });
    const text = isFile ? (0,external_node_fs_namespaceObject.readFileSync)(textOrPath, 'utf8') : textOrPath;
    return `${text.replaceAll('\r', '').trim()}\n`;
}
function shellWord(text) {
    return `'${text.replaceAll("'", String.raw `'\''`)}'`;
}

;// CONCATENATED MODULE: ./src/rewrite/sequence-editor.ts
/** A script that answers `git rebase --interactive` with the plan. It holds ids only, never a user's text. */
function sequenceEditorScript(todo) {
    const lines = todo.map(({ command, id }) => `${command} ${id ?? '[new root]'}`);
    return ['#!/bin/sh', `cat > "$1" <<'END_OF_TODO'`, ...lines, 'END_OF_TODO', ''].join('\n');
}

;// CONCATENATED MODULE: ./src/rewrite/rebase.ts






const STAND_IN = 'stand-in <> 1000000000 +0000';
// Git tidies the ends of names, some dates and zones, and any text that is not plain UTF-8.
const TIDY = String.raw `[^\0- .,:;<>"\\']`;
const PICKABLE_AUTHOR = new RegExp(String.raw `^${TIDY}([^\0<>]*${TIDY})? <(${TIDY}([^\0<>]*${TIDY})?)?> [1-3]\d{8,9} (?!-0000)[+-](0\d|1[0-3])[0-5]\d$`);
const UNPICKABLE_TEXT = /^\s|\0|\p{Noncharacter_Code_Point}/u;
const SETTINGS = Object.entries({
    'commit.cleanup': 'verbatim',
    'core.sparseCheckout': 'true',
    'core.sparseCheckoutCone': 'false',
    // Only a partial clone may have files in its index that it lacks.
    'remote.nowhere.promisor': 'true',
    // No file is written, so names that a disk would confuse do no harm.
    'core.ignoreCase': 'false',
    'core.protectNTFS': 'false',
    'core.protectHFS': 'false',
});
/**
 * Replays each survivor as a change against the survivor before it. Such a pick is a trivial merge:
 * it reads no file and cannot conflict. `fixup` would be slow, and would give the result the oldest date.
 */
async function writeByRebase(scratch, branches) {
    const add = (bytes) => scratch.writeObject('commit', bytes);
    const start = add(commitBytes({
        tree: scratch.idOf('tree'),
        parents: [],
        author: STAND_IN,
        committer: STAND_IN,
        message: [],
    }));
    const todos = branches.filter(({ drafts }) => drafts.length > 0).map(({ drafts }) => todoFor(drafts, add));
    (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(scratch.gitDir, 'info', 'sparse-checkout'), '!*\n');
    const [name = '', email = ''] = ROTATOR.split(/ <|>/);
    const identity = {
        GIT_COMMITTER_NAME: name,
        GIT_COMMITTER_EMAIL: email,
        GIT_AUTHOR_NAME: name,
        GIT_AUTHOR_EMAIL: email,
    };
    for (const todo of todos) {
        // In one step: to a fetch that runs meanwhile, a folder with an empty HEAD is no repository.
        (0,external_node_fs_namespaceObject.renameSync)(scratch.writeFile(`${start}\n`), (0,external_node_path_namespaceObject.join)(scratch.gitDir, 'HEAD'));
        const editor = `sh ${shellWord(scratch.writeFile(sequenceEditorScript(todo)))}`;
        const env = {
            ...identity,
            GIT_SEQUENCE_EDITOR: editor,
            GIT_EDITOR: 'false',
            GIT_INDEX_FILE: scratch.newPath(),
        };
        await scratch.git
            .with({ env, config: SETTINGS })
            .run(['rebase', '--interactive', '--quiet', '--empty=keep', '--committer-date-is-author-date', start]);
    }
}
function todoFor(drafts, add) {
    const todo = [{ command: 'reset', id: drafts[0]?.parents[0] }];
    drafts.forEach((draft, index) => {
        if (!survivesPick(draft)) {
            todo.push({ command: 'reset', id: add(commitBytes(draft)) });
            return;
        }
        // What gets picked is a stand-in, whose parent has the files of the survivor before it.
        const previous = drafts[index - 1]?.step.original.id;
        const parents = previous === undefined ? draft.parents : [previous];
        todo.push({ command: 'pick', id: add(commitBytes({ ...draft, parents, committer: STAND_IN })) });
    });
    return todo;
}
/** Whether a pick writes this commit byte for byte. The others are written directly, and the rebase goes on from them. */
function survivesPick({ author, encoding, message }) {
    const texts = [Buffer.from(author, 'latin1'), Buffer.concat(message)];
    return (encoding === undefined &&
        PICKABLE_AUTHOR.test(author) &&
        texts.every((text) => (0,external_node_buffer_.isUtf8)(text) && !UNPICKABLE_TEXT.test(text.toString())));
}

;// CONCATENATED MODULE: ./src/rewrite/engines.ts






const ENGINES = { rebase: writeByRebase, 'fast-import': writeByFastImport };
const ENGINE_CHOICES = ['auto', 'rebase', 'fast-import'];
// A pick costs a few milliseconds, and more for each file in the tree. Past these, that would dominate a run.
const MOST_PICKS = 64;
const MOST_PICKED_FILES = 50_000;
/** Writes and checks the new commits in the scratch repository. Every engine gives the same ids. */
async function writeCommits(scratch, rewrites, choice) {
    const branches = await composeBranches(scratch, rewrites);
    const write = async (engine) => {
        await ENGINES[engine](scratch, branches);
        await checkWritten(scratch.git, branches);
        return { engine, branches };
    };
    if (choice === 'fast-import' || (choice === 'auto' && (await isLarge(scratch, branches)))) {
        return write('fast-import');
    }
    try {
        return await write('rebase');
    }
    catch (error) {
        if (!(error instanceof Failure))
            throw error;
        // A rebase goes through the index, which cannot hold every tree: an empty folder, say, or a path named .git.
        if (choice === 'auto')
            return write('fast-import');
        throw new Failure(`${error.message} The rebase engine cannot replay every tree; try the engine fast-import.`);
    }
}
async function isLarge(scratch, branches) {
    const trees = branches.flatMap(({ drafts }) => drafts.map(({ tree }) => tree));
    if (trees.length > MOST_PICKS)
        return true;
    let files = 0;
    await walkTrees(scratch, trees.slice(-1), { onChange: () => files++, onTree: () => undefined });
    return trees.length * files > MOST_PICKED_FILES;
}

;// CONCATENATED MODULE: ./src/inputs/size.ts


const SIZE = /^(\d+(?:\.\d+)?|\d{1,3}(?:[,_]\d{3})+) ?(?:([kmgt])(i?)(b?)|(b|bytes?))?$/;
const NEVER = /^(never|off|no|none|false)$/;
/** Reads "8 MiB", "50MB", "1.5G" or "never", in bytes. kB and MB are powers of 1,000; KiB, MiB, K and M of 1,024. */
function parseSize(text) {
    const words = text.toLowerCase().replace(/\s+/g, ' ');
    if (NEVER.test(words))
        return Infinity;
    const [, digits, prefix, binary, byte, unit] = SIZE.exec(words) ?? [];
    if (digits === undefined) {
        throw new BadInput(`${quote(text)} is not a size such as "8 MiB", "50MB" or "never".`);
    }
    const power = prefix === undefined ? 0 : 'kmgt'.indexOf(prefix) + 1;
    const bytes = Math.floor(Number(digits.replace(/[,_]/g, '')) * (byte && !binary ? 1000 : 1024) ** power);
    if (bytes < 1)
        throw new BadInput(`${quote(text)} is no size at all. Give more, or "never".`);
    if (bytes < 1000 && prefix === undefined && unit === undefined) {
        throw new BadInput(`${quote(text)} has no unit. Write "${digits} MiB", say.`);
    }
    return bytes;
}

;// CONCATENATED MODULE: ./src/inputs/table.ts











const SWITCH = { parse: always(parseSwitch), default: 'false' };
const THREE_WAY_SWITCH = { parse: optional(parseSwitch), threeWay: true };
/** Every input. The flags, the parsing, each command's options, action.yml and docs/inputs.md all come from here. */
const INPUTS = {
    command: {
        commands: [],
        inActionAlso: COMMANDS,
        parse: always((text) => parseChoice(text, COMMANDS)),
        default: 'rotate',
        help: `One of ${listOf(COMMANDS.map((command) => `\`${command}\``))}.`,
        guarded: true,
    },
    repository: {
        commands: ON_A_REPOSITORY,
        inActionAlso: ['discover'],
        parse: addresses,
        actionDefault: '${{ github.repository }}',
        help: '`owner/name`, a git URL or a path. No checkout step is needed. `rotate`, `list` and `verify` take several, one a line.',
        flagHelp: "Work on a remote's name, a URL, a path or owner/name, not on this repository.",
        value: 'name or URL',
        alias: 'remote',
        repeats: true,
        guarded: true,
    },
    token: {
        commands: COMMANDS,
        parse: optional(parseToken),
        actionDefault: '${{ github.token }}',
        help: 'Sent to the origin of `GITHUB_SERVER_URL` and to its API, and nowhere else.',
        flagHelp: 'For GitHub. Better given as GITHUB_TOKEN, which other users cannot see.',
        value: 'token',
        variable: 'GITHUB_TOKEN',
    },
    'ssh-key': {
        commands: ON_A_REPOSITORY,
        parse: textOf,
        help: 'A private key without a passphrase, or its path, for SSH remotes.',
        value: 'file',
    },
    'ssh-known-hosts': {
        commands: ON_A_REPOSITORY,
        parse: textOf,
        help: 'The host keys of SSH remotes, as `known_hosts` lines or their path. Host keys are always checked.',
        value: 'file',
    },
    tiers: {
        commands: ON_A_REPOSITORY,
        parse: (given) => parseTierList([given ?? []].flat().join('\n')),
        help: 'The policy: tiers such as `daily: 10 days`, or names of conf files, separated by line breaks, commas or semicolons. By default, all conf files that are found.',
        value: 'tiers',
        repeats: true,
        guarded: true,
    },
    source: {
        commands: ON_A_REPOSITORY,
        parse: optional((text) => checkRefName(text, 'branch')),
        help: 'The branch on which new backups land. By default `production`, where that holds a policy and is not itself fed, else the default branch. `list`, `restore`, `verify` and `pin` find it by themselves where the repository has one set of backups.',
        value: 'branch',
        guarded: true,
    },
    prefix: {
        commands: ON_A_REPOSITORY,
        parse: optional(parsePrefix),
        help: 'Goes before the names of the fed tiers: `shop-` puts them on `shop-daily` and so on. By default the recorded one, which `none` takes back.',
        value: 'text',
        guarded: true,
    },
    timezone: {
        commands: ON_A_REPOSITORY,
        inActionAlso: ['discover'],
        parse: optional(calendarOf),
        help: 'The IANA time zone in which days, weeks and months begin, and times are read and shown. Without it, periods are those of the recorded zone, else of UTC, and times are in UTC.',
        value: 'zone',
        guarded: true,
    },
    'dry-run': {
        ...SWITCH,
        commands: [...WRITING, 'restore'],
        inActionAlso: ['list', 'verify', 'discover'],
        help: 'Plan and report, and change nothing.',
        guarded: true,
    },
    now: {
        commands: ON_A_REPOSITORY,
        inActionAlso: ['discover'],
        parse: textOf,
        help: 'Act as if it were this time, such as `2025-03-20T12:00:00Z`. A future time is allowed only where nothing is changed, as in a dry run.',
        value: 'time',
    },
    'undo-window': {
        commands: ['rotate'],
        parse: always(parseUndoWindow),
        default: '2 days',
        help: 'How long undo points are kept. With `0` there are none.',
        value: 'duration',
        guarded: true,
    },
    'max-age': {
        commands: ['rotate', 'verify'],
        parse: optional(duration_parseDuration),
        help: 'Fail, and change nothing, when the newest backup is older than this.',
        value: 'duration',
        guarded: true,
    },
    engine: {
        commands: ['rotate', 'undo', 'pin'],
        parse: always((text) => parseChoice(text, ENGINE_CHOICES)),
        default: 'auto',
        help: 'How commits are written: `auto`, `rebase` or `fast-import`. All give the same ids.',
        value: 'engine',
    },
    mirrors: {
        commands: WRITING,
        parse: addresses,
        help: 'Further remotes to update afterwards, one a line.',
        flagHelp: 'Also update this remote. May be repeated.',
        value: 'name or URL',
        alias: 'mirror',
        repeats: true,
        guarded: true,
    },
    timeout: {
        commands: COMMANDS,
        parse: always(parseTimeout),
        default: '60',
        help: 'The seconds after which a silent connection counts as stalled.',
        value: 'seconds',
    },
    path: {
        commands: ['snapshot', 'restore'],
        parse: optional((text) => (0,external_node_path_namespaceObject.resolve)(text)),
        help: 'The folder or file to store, or the folder to restore to.',
        flagHelp: 'The folder to write to.',
        value: 'folder',
        alias: 'to',
    },
    at: {
        commands: ['restore', 'pin'],
        inActionAlso: ['undo'],
        parse: textOf,
        help: 'Which backup: a pin, a date or a month (its end), a time, `yesterday`, `3 days ago` or an id. By default the newest.',
        value: 'when',
    },
    files: {
        commands: ['restore', 'list'],
        parse: itemsOf,
        help: 'Restore only these files or folders, or list only the backups that changed them. One a line.',
        value: 'path',
        repeats: true,
    },
    message: { commands: ['snapshot'], parse: textOf, help: "The backup's commit message.", value: 'text' },
    exclude: {
        commands: ['snapshot'],
        parse: parsePatterns,
        help: 'What to leave out, as .gitignore patterns, one a line.',
        flagHelp: 'Leave out what this .gitignore pattern matches. May be repeated.',
        value: 'pattern',
        repeats: true,
        guarded: true,
        mistakenAs: /^(exclu|ignore)/,
    },
    preserve: {
        commands: ['snapshot'],
        parse: parsePatterns,
        help: 'Files on the branch that carry over into the backup, such as a README, as .gitignore patterns, one a line.',
        flagHelp: 'Carry over the files on the branch that this .gitignore pattern matches. May be repeated.',
        value: 'pattern',
        repeats: true,
        guarded: true,
    },
    'best-effort': {
        ...SWITCH,
        commands: ['snapshot'],
        help: 'Store the rest where a file keeps changing, has vanished or cannot be read, and warn of each.',
    },
    'split-over': {
        commands: ['snapshot'],
        parse: optional(parseSize),
        help: 'Store files over this size as parts, of which a night sends only those that changed: `8 MiB`, `50MB` or `never`. By default 100 MiB on the server of `GITHUB_SERVER_URL`, and never elsewhere.',
        value: 'size',
    },
    encrypt: {
        ...THREE_WAY_SWITCH,
        commands: ['snapshot'],
        help: 'Encrypt every file with `key`. Once a source is encrypted, a plain snapshot needs `false` here.',
        flagHelp: 'Encrypt every file with the key. Once a source is encrypted, a plain snapshot needs --no-encrypt.',
        guarded: true,
        mistakenAs: /^(en)?cr[yi]pt/,
    },
    key: {
        commands: ['snapshot', 'restore', 'verify', 'list'],
        parse: textOf,
        help: 'An age key, or its file. Of several, one a line, the first encrypts and all decrypt.',
        flagHelp: 'An age key file; or set BACKUP_ROTATOR_KEY to the key. Of several, the first encrypts and all decrypt.',
        value: 'file',
        repeats: true,
        variable: 'BACKUP_ROTATOR_KEY',
    },
    recipients: {
        commands: ['snapshot'],
        parse: parseRecipients,
        help: 'Further age public keys to encrypt for, such as that of a spare key which is kept offline.',
        value: 'public key',
        alias: 'recipient',
        repeats: true,
        guarded: true,
    },
    metadata: {
        ...THREE_WAY_SWITCH,
        commands: ['snapshot', 'restore'],
        help: 'Record modes, owners, modification times and empty folders. A restore brings back what is recorded, unless this is false.',
    },
    name: {
        commands: ['undo', 'pin'],
        parse: textOf,
        help: "The undo point (by default the newest), or the pin's name.",
        value: 'name',
    },
    full: {
        ...SWITCH,
        commands: ['verify'],
        help: 'Also fetch every kept object and check its hash; with `key`, decrypt too.',
    },
    force: {
        ...SWITCH,
        commands: ['restore'],
        help: 'Write into a folder that is not empty, over files of the same names.',
    },
    stdout: {
        ...SWITCH,
        commands: ['restore'],
        commandLineOnly: true,
        help: 'Write the one file that is named to standard output, once its hash has been checked.',
    },
    list: { ...SWITCH, commands: ['undo', 'pin'], help: 'Only list the undo points or the pins.' },
    remove: { ...SWITCH, commands: ['pin'], help: 'Remove the named pin.' },
    owners: {
        commands: ['discover'],
        parse: parseWordList,
        help: "Organisations or users, separated by line breaks or commas. By default the workflow's owner.",
        value: 'owners',
        repeats: true,
    },
    topic: {
        commands: ['discover'],
        parse: optional((text) => text.toLowerCase()),
        help: 'The topic that marks a backup repository.',
        value: 'topic',
    },
};
const INPUT_NAMES = Object.keys(INPUTS);
const inputNamed = (name) => INPUTS[name];
const ACTION_INPUT_NAMES = INPUT_NAMES.filter((name) => !inputNamed(name).commandLineOnly);
function takesInput(command, name) {
    const { commands, inActionAlso = [] } = inputNamed(name);
    return [...commands, ...inActionAlso].includes(command);
}

;// CONCATENATED MODULE: ./src/inputs/options.ts









const FOR_SEVERAL_REPOSITORIES = ['rotate', 'list', 'verify', 'discover'];
/** Checks all that can be checked before a repository is opened. */
function parseOptions(inputs) {
    registerSecret(textOf(inputs.token));
    const values = new Map(INPUT_NAMES.map((name) => {
        const input = inputNamed(name);
        return [name, input.parse(textOf(inputs[name]) === undefined ? input.default : inputs[name], name)];
    }));
    const command = values.get('command');
    const own = [...values]
        .filter(([name]) => takesInput(command, name))
        .map(([name, value]) => [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), value]);
    const parsed = Object.fromEntries(own);
    const options = { ...parsed, ...gitHubUrls(process.env), clock: clockOf(parsed) };
    const hasMirrors = 'mirrors' in options && options.mirrors.length > 0;
    if (options.repository.length > 1 && (hasMirrors || !FOR_SEVERAL_REPOSITORIES.includes(command))) {
        throw new BadInput('repository: only rotate, list and verify take several, and then without mirrors.');
    }
    return options;
}
function clockOf({ command, dryRun, timezone: calendar = calendarOf('UTC'), now: stated }) {
    const realNow = Math.floor(Date.now() / 1000);
    if (stated !== undefined && isMonth(stated)) {
        throw new BadInput(`now: ${quote(stated)} is a whole month. Give a day.`);
    }
    const now = stated === undefined ? realNow : reading('now', () => calendar.parse(stated, realNow)?.start);
    if (now === undefined || now < 0) {
        throw new BadInput(`now: ${quote(stated ?? '')} is not a time such as 2025-03-20T12:00:00Z.`);
    }
    if (now > realNow && !dryRun && isAmong(WRITING, command)) {
        throw new BadInput(`now: ${calendar.format(now)} is in the future, which only a dry run allows.`);
    }
    return { now, calendar };
}
/** The action has one set of inputs for all commands, so a runner cannot tell that one is given in vain. */
function unusedInputWarnings(inputs, command) {
    return INPUT_NAMES.filter((name) => {
        const given = textOf(inputs[name]);
        return given !== undefined && given !== inputNamed(name).default && !takesInput(command, name);
    }).map((name) => `${command} does not take the input ${name}, so it was ignored. It is for ${listOf(inputNamed(name).commands)}.`);
}
function demand(value, complaint) {
    if (value === undefined)
        throw new BadInput(complaint);
    return value;
}

;// CONCATENATED MODULE: ./src/report/report.ts
// These types are the JSON that users' scripts read. Fields may be added; none may go or change its meaning.
const REPORT_VERSION = 1;

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./src/base/retry.ts

async function retry(policy, task) {
    for (let attempt = 1;; attempt++) {
        try {
            return await task();
        }
        catch (error) {
            const seconds = attempt < policy.attempts ? policy.delay(error, attempt) : undefined;
            if (seconds === undefined)
                throw error;
            policy.onRetry?.(error);
            await (0,external_node_timers_promises_namespaceObject.setTimeout)(seconds * 1000);
        }
    }
}
/** Doubles each time, with jitter so that runs which collided once do not collide again. */
function backOff(firstSeconds, attempt) {
    return firstSeconds * 2 ** (attempt - 1) * (0.75 + Math.random() / 2);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
;// CONCATENATED MODULE: ./src/git/process-owner.ts



const HOST = (0,external_node_crypto_.createHash)('sha256').update((0,external_node_os_namespaceObject.hostname)()).digest('hex').slice(0, 8);
const DAY_MS = 86_400_000;
/** Marks a folder or lock as this process's, so that a later run can tell whether it was left behind. */
const OWNER = `${HOST}-${process.pid}`;
function isAbandoned(owner, modifiedMs) {
    const [host, pid] = owner.split('-');
    // Process ids are reused, and those of another machine say nothing here.
    if (Date.now() - modifiedMs > DAY_MS)
        return true;
    if (host !== HOST)
        return false;
    if (owner === OWNER)
        return modifiedMs < performance.timeOrigin - 1000;
    try {
        process.kill(Number(pid), 0);
        return false;
    }
    catch (error) {
        return errorCode(error) === 'ESRCH';
    }
}

;// CONCATENATED MODULE: ./src/git/scratch-folder.ts






const PREFIX = 'backup-rotator-scratch-';
const live = new Set();
let watching = false;
/** A runner empties its own temporary folder after each job, even a killed one. */
function temporaryFolder() {
    return (0,external_node_path_namespaceObject.resolve)(process.env.RUNNER_TEMP?.length ? process.env.RUNNER_TEMP : (0,external_node_os_namespaceObject.tmpdir)());
}
function isScratchFolder(name) {
    return name.startsWith(PREFIX);
}
/** A private folder that goes when the run ends. After a SIGKILL, the next run in the same place removes it. */
function createScratchFolder(parent) {
    watchForExit();
    try {
        sweepScratchFolders(parent);
        const folder = (0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_namespaceObject.join)(parent, `${PREFIX}${OWNER}-`));
        live.add(folder);
        return folder;
    }
    catch (error) {
        throw new Failure(`Cannot make a working folder in ${parent} (${messageOf(error)}). Check its space and permissions.`);
    }
}
function removeScratchFolder(folder) {
    live.delete(folder);
    try {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // The outcome of the run matters more, and the next sweep tries again.
    }
}
function sweepScratchFolders(parent) {
    for (const name of (0,external_node_fs_namespaceObject.readdirSync)(parent).filter(isScratchFolder)) {
        const folder = (0,external_node_path_namespaceObject.join)(parent, name);
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(folder, { throwIfNoEntry: false });
        const owner = name.slice(PREFIX.length, name.lastIndexOf('-'));
        if (stats?.isDirectory() && isAbandoned(owner, stats.mtimeMs))
            removeScratchFolder(folder);
    }
}
function watchForExit() {
    if (watching)
        return;
    watching = true;
    process.on('exit', () => {
        stopRunningGit();
        live.forEach(removeScratchFolder);
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => process.exit(128 + external_node_os_namespaceObject.constants.signals[signal]));
    }
}

;// CONCATENATED MODULE: ./src/git/user-setup.ts




const OLDEST_GIT = { major: 2, minor: 39 };
/** The only GIT_ variables that get through: those that say how to reach a remote. */
const NETWORK_VARIABLE = /^GIT_(SSH|SSL_|HTTP_|PROXY_|ASKPASS$|EXEC_PATH$|ALLOW_PROTOCOL$)/;
const CONFIG_VARIABLE = /^GIT_(CONFIG_|CEILING_DIRECTORIES$)/;
const NETWORK_KEY = /^(http|credential|ssh|lfs)\.|^protocol\..*allow$|^core\.(sshcommand|askpass|gitproxy)$/;
/**
 * The user's git set-up, read once. Later git calls see none of it but what is handed on from here,
 * so a setting that nobody thought of cannot change a result.
 */
class UserSetup {
    cwd;
    git;
    config;
    conflict;
    constructor(cwd, 
    /** Git as the user has set it up, in their repository. */
    git, config, conflict) {
        this.cwd = cwd;
        this.git = git;
        this.config = config;
        this.conflict = conflict;
    }
    static async read(cwd) {
        const { git, conflict } = await findRepository(cwd);
        const [version, config] = await Promise.all([git.run(['version']), git.run(['config', '--list', '-z'])]);
        checkVersion(version.toString().trim());
        const entries = config.toString().split('\0').filter(Boolean);
        return new UserSetup(cwd, git, entries.map((entry) => {
            const [key = '', ...value] = entry.split('\n');
            return [key, value.length > 0 ? value.join('\n') : 'true'];
        }), conflict);
    }
    /** For whatever depends on which repository the user means. */
    requireOneRepository() {
        if (this.conflict !== undefined)
            throw new BadInput(this.conflict);
    }
    all(key) {
        return this.config.filter(([name]) => name === key).map(([, value]) => value);
    }
    get(key) {
        return this.all(key).at(-1);
    }
    matching(pattern) {
        return this.config.filter(([key]) => pattern.test(key));
    }
    networkConfig() {
        return this.matching(NETWORK_KEY);
    }
}
/** Git hands its `--git-dir` on as GIT_DIR. Left over from a hook or a script, that may also be a mistake. */
async function findRepository(cwd) {
    const here = new Git(cwd, { ...neutralEnvironment(), ...variables((name) => CONFIG_VARIABLE.test(name)) });
    if (!process.env.GIT_DIR)
        return { git: here };
    const named = (0,external_node_path_namespaceObject.resolve)(cwd, process.env.GIT_DIR);
    const there = here.with({ env: { GIT_DIR: named } });
    const [own, other] = await Promise.all([here, there].map(async (git) => {
        const { status, stdout } = await git.attempt([
            'rev-parse',
            '--path-format=absolute',
            '--git-common-dir',
        ]);
        return status === 0 ? (0,external_node_fs_namespaceObject.realpathSync)(stdout.toString().trim()) : undefined;
    }));
    if (other !== undefined && (own === undefined || own === other))
        return { git: there };
    const conflict = other === undefined
        ? `GIT_DIR (or git's --git-dir) names ${named}, which is not a git repository. Correct it, or unset it.`
        : `GIT_DIR (or git's --git-dir) names ${named}, but the current folder is in another repository, ${own ?? ''}. ` +
            `Go to the one that you mean, as with "git -C ${named} backup-rotator", and unset GIT_DIR; or give its path as --remote.`;
    return { git: here, conflict };
}
function neutralEnvironment() {
    return {
        // A runner passes the token and the keys as INPUT_ variables.
        ...variables((name) => NETWORK_VARIABLE.test(name) || !/^(GIT_|INPUT_|BACKUP_ROTATOR_KEY$)/.test(name)),
        LC_ALL: 'C',
        // Otherwise glibc hands memory back to the kernel after every object, which takes most of git's time.
        // Setting either stops glibc from adjusting the other, so large trees need both.
        MALLOC_TRIM_THRESHOLD_: String(64 * 2 ** 20),
        MALLOC_MMAP_THRESHOLD_: String(32 * 2 ** 20),
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
    };
}
function variables(wanted) {
    const entries = Object.entries(process.env).filter(([name]) => wanted(name.toUpperCase()));
    return Object.fromEntries(entries.map(([name, value]) => [name, value ?? '']));
}
function checkVersion(version) {
    const [major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(version) ?? []).slice(1).map(Number);
    if (major < OLDEST_GIT.major || (major === OLDEST_GIT.major && minor < OLDEST_GIT.minor)) {
        throw new Failure(`${version} is too old. Install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later.`);
    }
}

;// CONCATENATED MODULE: ./src/git/scratch.ts







function formatOfId(id) {
    return id.length === 64 ? 'sha256' : 'sha1';
}
/** The repository in which all reading and writing happens, so that the user's is touched only to publish. */
class Scratch {
    folder;
    gitDir;
    workTree;
    /** Git without the user's settings and hooks, tied to no repository. */
    neutralGit;
    /** Git in this repository. It knows no remote, so it cannot quietly download a missing file. */
    git;
    format = 'sha1';
    files = 0;
    constructor(setup) {
        this.folder = createScratchFolder(temporaryFolder());
        this.gitDir = (0,external_node_path_namespaceObject.join)(this.folder, 'git');
        this.workTree = (0,external_node_path_namespaceObject.join)(this.folder, 'work');
        // By hand, since `git init` costs a process and must be told the hash before the remote has been asked.
        for (const folder of ['work', 'git/refs', 'git/info', 'git/objects/info', 'git/objects/pack']) {
            (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.join)(this.folder, folder), { recursive: true });
        }
        (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(this.gitDir, 'HEAD'), 'ref: refs/heads/scratch\n');
        this.useFormat(this.format);
        const env = {
            ...neutralEnvironment(),
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_CONFIG_GLOBAL: this.writeFile(globalConfig(setup)),
            GIT_ATTR_NOSYSTEM: '1',
            GIT_NO_REPLACE_OBJECTS: '1',
        };
        this.neutralGit = new Git(this.workTree, env, this.neutralConfig());
        this.git = this.neutralGit.with({ env: { GIT_DIR: this.gitDir, GIT_WORK_TREE: this.workTree } });
    }
    useFormat(format) {
        this.format = format;
        const config = ['[core]', 'repositoryformatversion = 1', 'logAllRefUpdates = false', 'fsync = none'];
        config.push('[extensions]', `objectFormat = ${format}`);
        (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(this.gitDir, 'config'), asLines(config));
    }
    borrowObjects(objectsFolder) {
        (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(this.gitDir, 'objects', 'info', 'alternates'), `${objectsFolder}\n`);
    }
    newPath() {
        return (0,external_node_path_namespaceObject.join)(this.folder, `file-${++this.files}`);
    }
    writeFile(content) {
        const path = this.newPath();
        (0,external_node_fs_namespaceObject.writeFileSync)(path, content, { mode: 0o600 });
        return path;
    }
    startHash(type, size) {
        return (0,external_node_crypto_.createHash)(this.format).update(objectHeader(type, size));
    }
    idOf(type, ...parts) {
        const size = parts.reduce((sum, part) => sum + part.length, 0);
        return parts.reduce((hash, part) => hash.update(part), this.startHash(type, size)).digest('hex');
    }
    /** Stores an object exactly as given, and returns its id. By hand, to save a process. */
    writeObject(type, content) {
        const id = this.idOf(type, content);
        const folder = (0,external_node_path_namespaceObject.join)(this.gitDir, 'objects', id.slice(0, 2));
        const loose = Buffer.concat([Buffer.from(objectHeader(type, content.length)), content]);
        (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, id.slice(2)), (0,external_node_zlib_.deflateSync)(loose, { level: 1 }));
        return id;
    }
    remove() {
        removeScratchFolder(this.folder);
    }
    neutralConfig() {
        const nothing = (0,external_node_path_namespaceObject.join)(this.folder, 'nothing');
        return Object.entries({
            'core.hooksPath': nothing,
            'core.attributesFile': nothing,
            'core.excludesFile': nothing,
            'core.fsmonitor': 'false',
            'core.longPaths': 'true',
            'gc.auto': '0',
            'maintenance.auto': 'false',
        });
    }
}
function objectHeader(type, size) {
    return `${type} ${size}\0`;
}
/** Settings for the other end of a remote that is a path: git hands that no config but its global file. */
function globalConfig(setup) {
    const trusted = setup.all('safe.directory').map((path) => `directory = ${JSON.stringify(path)}`);
    return asLines([
        ...['[uploadpack]', 'allowFilter = true', 'allowAnySHA1InWant = true'],
        // Otherwise git maps whole packs, and its memory grows with the dump.
        ...['[core]', 'packedGitLimit = 64m', 'packedGitWindowSize = 16m'],
        ...['[safe]', ...trusted],
    ]);
}

;// CONCATENATED MODULE: ./src/git/refs.ts
const BRANCHES = 'refs/heads/';
const TAGS = 'refs/tags/';
const HIDDEN = 'refs/backup-rotator/';
const UNDO_POINTS = `${HIDDEN}undo/`;
const RECORDS = `${HIDDEN}setup/`;
/** Refs that exist only for the length of a push. */
const TRANSFERS = `${HIDDEN}transfer/`;
/** Where a repository does not tell which branch to start. */
const USUAL_BRANCH = 'main';
/** The refs under a prefix, by the rest of their names. */
function refsUnder(ids, prefix) {
    const matching = [...ids].filter(([ref]) => ref.startsWith(prefix));
    return new Map(matching.map(([ref, id]) => [ref.slice(prefix.length), id]));
}
function shortRef(ref) {
    return ref.replace(/^refs\/(heads|tags|remotes)\//, '');
}
function isHidden(ref) {
    return ref.startsWith(HIDDEN);
}
function creation(ref, to) {
    return { ref, from: undefined, to };
}
function deletion(ref, from) {
    return { ref, from, to: undefined };
}

;// CONCATENATED MODULE: ./src/repository/repository.ts

/** Someone else moved a ref since it was read. The work must be planned again. */
class RefsMoved extends Failure {
}

;// CONCATENATED MODULE: ./src/repository/local/compact.ts



/** Collecting garbage must expire nothing else of the user's. */
const LEAVE_THE_REST = Object.entries({
    'gc.reflogExpire': 'never',
    'gc.reflogExpireUnreachable': 'never',
    'gc.worktreePruneExpire': 'never',
    'gc.rerereResolved': 'never',
    'gc.rerereUnresolved': 'never',
    'gc.packRefs': 'false',
});
/** Forgets where `refs` and HEAD were before the rewrite, and deletes what nothing else holds. */
async function compactRepository(git, gitDir, refs) {
    const logged = [];
    for (const ref of [...refs, 'HEAD']) {
        if ((await git.attempt(['reflog', 'exists', ref])).status === 0)
            logged.push(ref);
    }
    if (logged.length > 0) {
        await git.run(['reflog', 'expire', '--expire=never', '--expire-unreachable=now', ...logged]);
    }
    // The files of a backup that is being made are, for a moment, held by nothing. Those written from now on are safe.
    const began = Math.floor(Date.now() / 1000);
    const beingPushed = (0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.join)(gitDir, 'objects')).some((name) => name.includes('incoming-'));
    if (beingPushed || (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(gitDir, 'index.lock'))) {
        throw new Failure('another git command is at work.');
    }
    await git.with({ config: LEAVE_THE_REST }).run(['gc', '--quiet', `--prune=@${began} +0000`], {});
}

;// CONCATENATED MODULE: ./src/repository/local/local-lock.ts







const LONGEST_WAIT_MS = 10 * 60_000;
/** Git holds a ref's lock for an instant. One that outlasts this, after a crash of ours, is the crash's. */
const SETTLING_MS = 1000;
function readIfThere(path) {
    try {
        return (0,external_node_fs_namespaceObject.readFileSync)(path, 'utf8');
    }
    catch (error) {
        if (errorCode(error) === 'ENOENT')
            return undefined;
        throw error;
    }
}
/**
 * Lets one run at a time write to a local repository, since one run's garbage collection could take
 * the commits that another is about to publish. It also remembers work that a killed run left unfinished.
 */
class LocalLock {
    gitDir;
    lockFile;
    journal;
    held = false;
    constructor(gitDir) {
        this.gitDir = gitDir;
        this.lockFile = (0,external_node_path_namespaceObject.join)(gitDir, 'backup-rotator', 'running');
        this.journal = (0,external_node_path_namespaceObject.join)(gitDir, 'backup-rotator', 'unfinished');
    }
    async acquire(observer) {
        (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.join)(this.gitDir, 'backup-rotator'), { recursive: true });
        const deadline = Date.now() + LONGEST_WAIT_MS;
        for (let round = 0; !this.tryToTake(); round++) {
            if (Date.now() > deadline) {
                throw new Failure(`Another run is still at work here. If none is, delete ${this.lockFile}.`);
            }
            if (round === 10)
                observer.progress('Waiting for another run to finish');
            await (0,external_node_timers_promises_namespaceObject.setTimeout)(100);
        }
        await this.clearLeftLocks();
    }
    release() {
        if (this.held)
            (0,external_node_fs_namespaceObject.rmSync)(this.lockFile, { force: true });
        this.held = false;
    }
    /** The refs that were being moved, or that still wait for compaction. */
    unfinished() {
        return readIfThere(this.journal)?.split('\n').filter(Boolean) ?? [];
    }
    noteUnfinished(refs) {
        (0,external_node_fs_namespaceObject.writeFileSync)(this.journal, asLines(unique([...this.unfinished(), ...refs])));
    }
    noteFinished() {
        (0,external_node_fs_namespaceObject.rmSync)(this.journal, { force: true });
    }
    tryToTake() {
        try {
            (0,external_node_fs_namespaceObject.writeFileSync)(this.lockFile, OWNER, { flag: 'wx' });
            return (this.held = true);
        }
        catch (error) {
            if (errorCode(error) !== 'EEXIST')
                throw error;
        }
        const modified = (0,external_node_fs_namespaceObject.statSync)(this.lockFile, { throwIfNoEntry: false })?.mtimeMs;
        const owner = readIfThere(this.lockFile);
        if (modified === undefined || owner === undefined)
            return false;
        const abandoned = owner === '' ? Date.now() - modified > SETTLING_MS : isAbandoned(owner, modified);
        if (abandoned && readIfThere(this.lockFile) === owner)
            (0,external_node_fs_namespaceObject.rmSync)(this.lockFile, { force: true });
        return false;
    }
    async clearLeftLocks() {
        const began = (0,external_node_fs_namespaceObject.statSync)(this.journal, { throwIfNoEntry: false })?.mtimeMs;
        if (began === undefined)
            return;
        const locked = [...this.unfinished(), 'HEAD'].flatMap((ref) => [ref, `logs/${ref}`]);
        const paths = [...locked, 'packed-refs', 'gc.pid', 'objects/info/commit-graph'].map((name) => (0,external_node_path_namespaceObject.join)(this.gitDir, `${name}.lock`));
        const modified = (path) => (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        const suspects = [...paths, (0,external_node_path_namespaceObject.join)(this.gitDir, 'packed-refs.new')]
            .map((path) => ({ path, since: modified(path) }))
            .filter(({ since }) => since >= began);
        if (suspects.length > 0)
            await (0,external_node_timers_promises_namespaceObject.setTimeout)(SETTLING_MS);
        for (const { path, since } of suspects)
            if (modified(path) === since)
                (0,external_node_fs_namespaceObject.rmSync)(path, { force: true });
    }
}

;// CONCATENATED MODULE: ./src/repository/local/work-tree.ts



/** Branch ref to the folder that has it checked out, also where it has no commit yet. */
async function listCheckouts(git, gitDir) {
    const output = (await git.run(['worktree', 'list', '--porcelain', '-z'])).toString();
    const found = [...output.matchAll(/(?:^|\0)worktree ([^\0]+)\0HEAD \w+\0branch ([^\0]+)/g)];
    return new Map(found.flatMap(([, folder = '', ref = '']) => (folder === gitDir ? [] : [[ref, folder]])));
}
/**
 * A checked-out branch that moves to other files leaves the index behind, and the user's next commit would
 * revert the change. A snapshot brings the checkout along, as a commit would; everything else refuses.
 */
async function planCheckouts(changes, checkedOut, { scratch, setup, newFiles }) {
    const checkouts = [];
    for (const { ref, from, to } of changes) {
        const folder = checkedOut.get(ref);
        if (folder === undefined)
            continue;
        const trees = [from, to].map((id) => `${id ?? scratch.idOf('tree')}^{tree}`);
        const [oldTree = '', newTree = ''] = await scratch.git.lines(['rev-parse', ...trees]);
        if (oldTree === newTree)
            continue;
        const subject = `${shortRef(ref)} is checked out in ${folder}`;
        if (!newFiles) {
            throw new Failure(`${subject}, and this would change its files. Switch to another branch there, and run again.`);
        }
        const git = scratch.neutralGit.with({
            cwd: folder,
            config: setup.matching(/^filter\.|^core\.(autocrlf|eol)$/),
        });
        const indexOnly = { folder, follow: () => git.run(['read-tree', '--reset', newTree]) };
        // Stored from here, the files are the user's own, whatever parts or ciphertext stand for them in the tree.
        if (newFiles.readFromCheckout ||
            (await hasFilesOf(git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } }), newTree))) {
            checkouts.push(indexOnly);
            continue;
        }
        await git.attempt(['update-index', '-q', '--refresh']);
        const { status, stderr } = await git.attempt(['read-tree', '-m', '-u', '--dry-run', oldTree, newTree]);
        if (status !== 0 && from === undefined) {
            // A file of the user's is in the way, and stays. Their next commit at least starts from the backup.
            checkouts.push(indexOnly);
            continue;
        }
        if (status !== 0) {
            throw new Failure(`${subject}, with changes that would be lost${inGitsWords(stderr)} Commit or stash them.`);
        }
        checkouts.push({ folder, follow: () => git.run(['read-tree', '-m', '-u', oldTree, newTree]) });
    }
    return checkouts;
}
async function hasFilesOf(withSpareIndex, tree) {
    await withSpareIndex.run(['read-tree', tree]);
    return (await withSpareIndex.attempt(['update-index', '--refresh'])).status === 0;
}

;// CONCATENATED MODULE: ./src/repository/local/local-repository.ts












class LocalRepository {
    gitDir;
    options;
    url = undefined;
    label;
    lfsStorage;
    git;
    lock;
    /** Branch ref to the folder that has it checked out. */
    checkedOut = new Map();
    lfs;
    constructor(gitDir, options) {
        this.gitDir = gitDir;
        this.options = options;
        const { scratch, setup } = options;
        this.label = gitDir.replace(/[\\/]\.git$/, '');
        this.git = scratch.neutralGit.with({ env: { GIT_DIR: gitDir }, cwd: gitDir });
        this.lock = new LocalLock(gitDir);
        this.lfsStorage = (0,external_node_path_namespaceObject.resolve)(gitDir, setup.get('lfs.storage') ?? 'lfs');
    }
    static async open(options) {
        const { setup, scratch, observer, writes } = options;
        const questions = [
            '--path-format=absolute',
            '--git-common-dir',
            '--is-shallow-repository',
            '--show-object-format',
        ];
        setup.requireOneRepository();
        const { status, stdout, stderr } = await setup.git.attempt(['rev-parse', ...questions]);
        if (status !== 0) {
            throw new Failure(`${setup.cwd} is not in a usable git repository${inGitsWords(stderr)} Go to the repository, or name one with --remote.`);
        }
        const [gitDir = '', shallow, format] = stdout.toString().split('\n');
        if (shallow === 'true') {
            throw new Failure('This is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow", or use --remote origin.');
        }
        scratch.useFormat(format === 'sha256' ? 'sha256' : 'sha1');
        scratch.borrowObjects((0,external_node_path_namespaceObject.join)(gitDir, 'objects'));
        const repository = new LocalRepository(gitDir, options);
        if (writes)
            await repository.lock.acquire(observer);
        return repository;
    }
    async listRefs() {
        const fields = ['refname', 'objectname', '*objectname', 'symref'];
        const [lines, current, checkedOut] = await Promise.all([
            this.git.lines(['for-each-ref', `--format=${fields.map((field) => `%(${field})`).join('%00')}`]),
            this.firstBranch(),
            listCheckouts(this.git, this.gitDir),
        ]);
        const listing = { ids: new Map(), peeled: new Map(), defaultBranch: current };
        this.checkedOut = checkedOut;
        for (const line of lines) {
            const [ref = '', id = '', peeled, target] = line.split('\0');
            // What a clone has checked out comes and goes; its origin's default branch stays. Branches are listed first.
            const upstreamDefault = ref === 'refs/remotes/origin/HEAD' ? target?.slice('refs/remotes/origin/'.length) : undefined;
            if (upstreamDefault && listing.ids.has(BRANCHES + upstreamDefault)) {
                listing.defaultBranch = upstreamDefault;
            }
            if (target || ref.startsWith('refs/replace/'))
                continue;
            listing.ids.set(ref, id);
            if (peeled)
                listing.peeled.set(ref, peeled);
        }
        return listing;
    }
    async firstBranch() {
        const { stdout } = await this.git.attempt(['symbolic-ref', '--quiet', 'HEAD']);
        return shortRef(stdout.toString().trim()) || USUAL_BRANCH;
    }
    checkoutOf(branch) {
        return this.checkedOut.get(BRANCHES + branch);
    }
    lfsGit() {
        return (this.lfs ??= this.prepareLfs());
    }
    fetchCommits() {
        // The scratch repository borrows this one's objects.
        return Promise.resolve();
    }
    async fetchBlobs(ids) {
        // A partial clone downloads what it lacks when asked about it.
        const { setup, withNetwork } = this.options;
        if (setup.matching(/^remote\..*\.promisor$/).length > 0) {
            await objectHeaders(withNetwork(this.git).with({ config: setup.matching(/^url\./) }), ids);
        }
    }
    fetchSmallBlobs() {
        // Sizes are read in place. A partial clone is not made to download for them.
        return Promise.resolve();
    }
    async publish({ changes, carrier, obsolete = [], records = [], newFiles }) {
        const { scratch, setup, observer } = this.options;
        const kept = carrier && !carrier.temporary ? [creation(carrier.ref, carrier.id)] : [];
        const all = [...kept, ...changes];
        await this.copyObjects([...all, ...records]);
        const checkouts = await planCheckouts(changes, this.checkedOut, {
            scratch,
            setup,
            newFiles,
        });
        if (all.length > 0)
            await this.transact(all);
        // On their own, so that a record whose name clashes with an old one holds up nothing.
        if (records.length > 0) {
            await this.transact(records, { compacts: false }).catch((error) => {
                observer.notice(`The record of the policy was not stored: ${messageOf(error)}`);
            });
        }
        await this.discard(obsolete);
        for (const checkout of checkouts) {
            await checkout.follow().catch((error) => {
                observer.warn(`The files in ${checkout.folder} lag behind their branch: ${messageOf(error)}`);
            });
        }
    }
    async discard(deletions) {
        if (deletions.length === 0)
            return;
        await this.transact(deletions).catch((error) => {
            this.options.observer.warn(`Old undo points could not be deleted: ${messageOf(error)}`);
        });
    }
    async compact(refs) {
        if (this.lock.unfinished().length === 0)
            return;
        this.options.observer.progress('Compacting the repository');
        try {
            this.lock.noteUnfinished(refs);
            await compactRepository(this.git, this.gitDir, refs);
            this.lock.noteFinished();
        }
        catch (error) {
            this.options.observer.warn(`The repository was not compacted: ${messageOf(error)} The next rotation tries again.`);
        }
    }
    close() {
        this.lock.release();
    }
    // In the scratch repository, since nothing takes a header in this one's own config away from git-lfs.
    async prepareLfs() {
        const { scratch, setup, withNetwork } = this.options;
        const committed = await this.git.attempt(['config', '--blob', 'HEAD:.lfsconfig', '--get', 'lfs.url']);
        const url = committed.stdout.toString().trim();
        const remote = setup.get(`branch.${await this.firstBranch()}.remote`);
        const defaults = Object.entries({ 'lfs.url': url, 'remote.lfsdefault': remote ?? '' }).filter(([, value]) => value !== '');
        const remotes = setup.matching(/^url\.|^remote\.(lfs|.*\.(lfs)?(push)?url$)/);
        return withNetwork(scratch.git.with({ config: defaults })).with({
            config: [...remotes, ['lfs.storage', this.lfsStorage]],
        });
    }
    // Streamed in, not moved: the scratch folder is often on another disk.
    async copyObjects(changes) {
        const { scratch } = this.options;
        const revisions = changes.flatMap(({ from, to }) => [to, from && `^${from}`]).filter(isDefined);
        const base = scratch.newPath();
        const args = ['pack-objects', '--quiet', '--revs', '--local', '--non-empty', '--missing=allow-any', base];
        for (const pack of await scratch.git.lines(args, { input: asLines(revisions) })) {
            await this.git.run(['index-pack', '--stdin'], { input: (0,external_node_fs_namespaceObject.createReadStream)(`${base}-${pack}.pack`) });
        }
    }
    async transact(changes, { compacts = true } = {}) {
        const wasFinished = this.lock.unfinished().length === 0;
        this.lock.noteUnfinished(changes.map(({ ref }) => ref));
        const commands = changes.map(({ ref, from, to }) => {
            if (to === undefined)
                return `delete ${ref} ${from ?? ''}`;
            return from === undefined ? `create ${ref} ${to}` : `update ${ref} ${to} ${from}`;
        });
        // With `start` and `commit`, input that is cut short changes nothing.
        const result = await this.git
            .with({ config: [['core.filesRefLockTimeout', '2000']] })
            .attempt(['update-ref', '--no-deref', '-m', 'git-backup-rotator', '--stdin'], {
            input: asLines(['start', ...commands, 'commit']),
            uninterruptible: true,
        });
        if (result.status === 0 && wasFinished && !compacts)
            this.lock.noteFinished();
        if (result.status === 0)
            return;
        const { ids } = await this.listRefs();
        if (changes.every(({ ref, to }) => ids.get(ref) === to))
            return;
        const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from).map(({ ref }) => shortRef(ref));
        if (moved.length === 0)
            throw new GitFailure('update-ref', result);
        if (result.status !== null)
            throw new RefsMoved(`${listOf(moved)} kept moving.`);
        throw new Failure('git update-ref was killed.', `Only ${listOf(moved)} changed. No backup was lost; run again to finish.`);
    }
}

;// CONCATENATED MODULE: ./src/repository/remote/refusals.ts




class RemoteFault extends Failure {
    kind;
    output;
    constructor(message, kind, output) {
        super(message);
        this.kind = kind;
        this.output = output;
    }
}
function isFault(error, ...kinds) {
    return error instanceof RemoteFault && kinds.includes(error.kind);
}
const BYPASS = 'or use an app or a deploy key that may bypass the rule.';
const WORKFLOWS = 'Use a token with the workflows permission (GITHUB_TOKEN cannot have it), or keep backups on a branch without .github/workflows.';
/** What the other end printed, the cause, the way out, and the kind unless it is `refused`. The first match counts. */
const REFUSALS = [
    [
        /to create or update workflow/,
        'the backups hold a workflow file, and the token lacks the workflows permission',
        WORKFLOWS,
    ],
    [
        /Unable to determine if workflow can be/,
        'its check for changed workflow files kept timing out',
        `Run again. ${WORKFLOWS}`,
        'passing',
    ],
    [/fatal error in commit_refs/, 'the server kept failing', 'Run again later.', 'passing'],
    [
        /must have verified signatures/i,
        'a ruleset requires signed commits, and rewritten commits are unsigned',
        `Lift that rule for these branches, ${BYPASS}`,
    ],
    [
        /not update more than \d+ branches/i,
        'a ruleset limits how many branches one push may update',
        'Raise the limit, or rotate fewer tiers in one run, the source last.',
    ],
    [
        /cannot contain secrets/i,
        'push protection found a secret in a backup',
        'Revoke the secret and keep it out of the backups, or allow it through the link that GitHub gives.',
    ],
    [
        /GH001/,
        'a file is over the limit of 100 MB',
        'Store it in parts, with the split-over of snapshot, or in Git LFS.',
    ],
    [
        /pack exceeds maximum allowed size|(error:|HTTP) 413/,
        'the push is larger than the host allows (2 GB on GitHub)',
        'If one file is that large, store it in parts, with the split-over of snapshot.',
        'too-large',
    ],
    [
        /GH008/,
        'it lacks Git LFS objects that the backups point to',
        'Upload them with "git lfs push --all" from a clone that has them.',
    ],
    [
        /not allowed to push (code )?to protected branch|must be made through a pull request/i,
        'the branch is protected from direct pushes',
        'Let this token or key push to it, or keep backups on a branch without that rule.',
    ],
    [/Tag \S+ is protected/, 'the tag is protected', 'Let this token or key create and delete such tags.'],
    // These two wrap the causes above, so they come after them.
    [
        /GH006|protected branch|branch .* is protected/i,
        'the branch is protected',
        'Allow force pushes on it, or use a token that may bypass the rule.',
    ],
    [/GH013/, 'a ruleset forbids this push', `Let the ruleset allow force pushes to these branches, ${BYPASS}`],
    [/denying non-fast-forward/, 'it forbids force pushes', 'Set receive.denyNonFastForwards to false there.'],
    [
        /branch is currently checked out/,
        'the branch is checked out there',
        'Use a bare repository, or run the command inside that one without a remote.',
    ],
    [
        /exists; cannot create/,
        'the name clashes with that of another branch or tag',
        'Choose another name, with branch= for a tier.',
    ],
    [
        new RegExp(`${DISK_FULL.source}|unpack failed|unpacker error`, 'i'),
        'the data could not be stored, here or there',
        FREE_SPACE,
    ],
    [
        /did not send all necessary objects|object .* is corrupt/,
        'it holds damaged data',
        'Run "git fsck" there, or use a mirror.',
    ],
    [
        /Host key verification failed/,
        'its SSH host key is unknown or has changed',
        'Check the key, and give it as ssh-known-hosts.',
    ],
    [
        /Permission denied \(|Load key /,
        'the SSH key was not accepted',
        'Check ssh-key: it must have write access and no passphrase.',
    ],
    [
        /Authentication failed|could not read (Username|Password)|(error:|HTTP) 401/,
        'the token or credentials are missing, wrong or expired',
        'Give a valid token for this repository.',
    ],
    [
        /This repo(sitory)? (is|was) archived|to an archived project/,
        'the repository is archived',
        'Unarchive it, or stop writing backups to it.',
    ],
    [
        /(error:|HTTP) 403|Permission to .* denied|Write access .* not granted|marked as read only|permission denied for writing/,
        'the token or key lacks permission',
        'Give it write access to the contents: "permissions: contents: write" in a workflow.',
    ],
    [
        /repository .*not found|does not appear to be a git repository|not exported|(error:|HTTP) 404/i,
        'the repository does not exist, or the token may not see it',
        'Check its name, and that the token has access to it.',
    ],
    [
        /(error:|HTTP) 30\d/,
        'it has moved, and the token is not sent after a redirect',
        'Use its new name or URL.',
    ],
    [
        /dubious ownership/,
        'it belongs to another user',
        'If you trust it, run "git config --global --add safe.directory <path>".',
    ],
    [
        /SSL certificate problem|certificate verif/i,
        'its TLS certificate is not trusted',
        'Point http.sslCAInfo at the certificate of its issuer.',
    ],
    [
        /hash algorithm|mismatched algorithms/,
        'it uses another hash function (SHA-1 or SHA-256)',
        'Create it with the same --object-format as the primary.',
    ],
];
const HIDDEN_REFS_WAY_OUT = `Allow refs under ${HIDDEN} there, or set undo-window to 0 to rotate without undo points.`;
const STALLED = /Operation too slow|timed out|not responding/i;
const PASSING = /(error:|HTTP) (5\d\d|429|408)|Could not resolve|(Failed to|Couldn't|unable to) connect|Connection (refused|reset|closed)|unreachable|No route|Empty reply|early EOF|unexpected disconnect|hung up|transfer closed|(Recv|Send) failure|RPC failed|Broken pipe|TLS|SSL_|cannot lock ref|failed to (lock|update ref)|remote fail|Internal Server Error/i;
const ONLY_WITH_THE_REST = /atomic (push|transaction) fail/;
/** Works out why a fetch or push failed. `refs` are those that a push was for. */
function diagnose(label, result, refs) {
    const report = refs ? result.stdout.toString() : '';
    const rejections = [...report.matchAll(/^!\t[^:\t]*:([^\t]+)\t(.*)$/gm)].map(([, ref = '', why = '']) => ({
        ref,
        why,
    }));
    const culprits = rejections.filter(({ why }) => !ONLY_WITH_THE_REST.test(why));
    const output = [result.stderr, ...new Set(culprits.map(({ why }) => why))].join('\n');
    const mentioned = (refs ?? []).filter((ref) => output.split(/[\s'"`]/).some((word) => word.replace(/[.:,]$/, '') === ref));
    const blamed = mentioned.length > 0 ? mentioned : culprits.map(({ ref }) => ref);
    const visible = (some) => some.filter((ref) => !isHidden(ref));
    const names = [visible(blamed), visible(refs ?? [])].find((some) => some.length > 0) ?? refs;
    const subject = names
        ? `${label} did not take the push to ${listOf(names.map(shortRef).sort())}`
        : `${label} could not be read`;
    const fault = (kind, cause, wayOut) => new RemoteFault(`${subject}: ${cause}${inGitsWords(output)} ${wayOut}`, kind, output);
    if (output.includes('does not support --atomic'))
        return fault('no-atomic', 'it has no atomic push', '');
    const refusal = REFUSALS.find(([pattern]) => pattern.test(output));
    if (refusal)
        return fault(refusal[3] ?? 'refused', refusal[1], refusal[2]);
    if (/not our ref|unadvertised object/.test(output)) {
        return fault('not-offered', 'it does not offer an object that was asked for', 'Run again. If this lasts, the repository is damaged: use a mirror.');
    }
    const declined = /declined|deny|denied|funny ref/.test(culprits.map(({ why }) => why).join());
    if (!declined && STALLED.test(output)) {
        return fault('stalled', 'the connection timed out', 'Run again later, or raise timeout.');
    }
    if (!declined && PASSING.test(output)) {
        return fault('passing', 'the network or the server kept failing', 'Run again later.');
    }
    if (result.status === 0) {
        return fault('passing', 'git reported success, but the refs did not move', 'Run again later.');
    }
    if (result.status === null || output.includes('died of signal')) {
        return fault('refused', 'git was killed', 'Run again.');
    }
    if (!refs)
        return fault('unexplained', 'git failed', 'Check its address, and try it with git ls-remote.');
    if (blamed.length > 0 && visible(blamed).length === 0) {
        return fault('hidden-refs', `it refuses refs under ${HIDDEN}`, HIDDEN_REFS_WAY_OUT);
    }
    const ifHidden = refs.some(isHidden) ? ` If it objects to the undo point: ${HIDDEN_REFS_WAY_OUT}` : '';
    return fault('unexplained', 'it refused', `Check its rules and hooks.${ifHidden}`);
}

;// CONCATENATED MODULE: ./src/repository/remote/connection.ts




const ATTEMPTS = 5;
const ATTEMPTS_WHEN_STALLED = 2;
// HTTP and SSH notice a dead peer themselves. This is for the rest, and must outlast a server's slow hooks.
const SILENCE_IN_TIMEOUTS = 5;
/** Runs git's network commands against one remote. */
class Connection {
    options;
    name;
    label;
    git;
    constructor(options) {
        this.options = options;
        const { address, name, git } = options;
        this.name = name;
        this.label = address.label;
        const remote = (as, url) => [['url', url], ...address.settings].map(([key, value]) => [`remote.${as}.${key}`, value]);
        this.git = git.with({
            config: [
                ...[address.fetchUrl, address.pushUrl].flatMap(ownCredentialsConfig),
                ...remote(name, address.fetchUrl),
                ...remote(this.pushName, address.pushUrl),
                [`remote.${name}.promisor`, 'true'],
                [`remote.${name}.partialCloneFilter`, 'blob:none'],
            ],
        });
    }
    get pushName() {
        return `${this.name}-push`;
    }
    attempt(args, { input = '', git = this.git } = {}) {
        const { timeout, observer } = this.options;
        const onStderr = (text) => {
            const progress = text.match(/(Receiving|Writing) objects: +\d+% \(\d+\/\d+\)(, [\d.]+ \w+)?/g)?.at(-1);
            if (progress !== undefined)
                observer.tick(progress);
        };
        return git.attempt(args, { input, onStderr, silenceLimit: timeout * SILENCE_IN_TIMEOUTS });
    }
    /** For commands that change nothing on the remote, and so can simply be run again. */
    read(args, options) {
        return this.persist(async () => {
            const result = await this.attempt(args, options);
            if (result.status !== 0)
                throw diagnose(this.label, result);
            return result;
        });
    }
    /** Repeats a task while it fails for passing reasons. */
    persist(task) {
        const delay = (error, attempt) => {
            const kind = error instanceof RemoteFault ? error.kind : undefined;
            const again = kind === 'passing' || (kind === 'stalled' && attempt < ATTEMPTS_WHEN_STALLED);
            return again ? backOff(0.5, attempt) : undefined;
        };
        const onRetry = () => {
            this.options.observer.progress(`${this.label} failed for a passing reason; trying again`);
        };
        return retry({ attempts: ATTEMPTS, delay, onRetry }, task);
    }
    async listRefs(remote = this.name) {
        const patterns = ['HEAD', ...[BRANCHES, TAGS, HIDDEN].map((prefix) => `${prefix}*`)];
        // Both protocols list every ref here, and the first does it in one round trip.
        const git = this.git.with({ config: [['protocol.version', '0']] });
        const { stdout } = await this.read(['ls-remote', '--symref', remote, ...patterns], { git });
        const listing = { ids: new Map(), peeled: new Map(), defaultBranch: undefined };
        for (const line of stdout.toString().split('\n')) {
            const [value = '', ref = ''] = line.split('\t');
            if (value.startsWith('ref: ')) {
                if (ref === 'HEAD')
                    listing.defaultBranch = value.slice(`ref: ${BRANCHES}`.length);
            }
            else if (ref.endsWith('^{}')) {
                listing.peeled.set(ref.slice(0, -'^{}'.length), value);
            }
            else if ([BRANCHES, TAGS, HIDDEN].some((prefix) => ref.startsWith(prefix))) {
                listing.ids.set(ref, value);
            }
        }
        return listing;
    }
}

;// CONCATENATED MODULE: ./src/git/own-commit.ts

/** Writes a commit that is no backup, such as a carrier or a record. */
function writeOwnCommit(scratch, { message, time, parents = [], tree = scratch.writeObject('tree', Buffer.alloc(0)) }) {
    const stamp = `${ROTATOR} ${Math.ceil(time)} +0000`;
    const content = { tree, parents, author: stamp, committer: stamp, message: [Buffer.from(message)] };
    return scratch.writeObject('commit', commitBytes(content));
}

;// CONCATENATED MODULE: ./src/repository/carrier.ts



const PARENTS_PER_COMMIT = 100;
/**
 * A push leaves out only the files that it sees in the parents of the commits that it sends. A carrier is
 * a commit without files whose parents are commits that the remote has, so that none of their files is sent.
 */
function writeCarrier(scratch, { parents, message, time }) {
    // Git walks newest first and stops when only old commits are left. Where clocks ran backwards, that is before
    // it has learnt what the remote has. A link dated at the dawn of time, even an empty one, keeps it walking.
    const [nearest = [], ...further] = chunks(unique(parents), PARENTS_PER_COMMIT);
    let link = [];
    for (const group of further.length > 0 ? further : [[]]) {
        link = [writeOwnCommit(scratch, { parents: [...group, ...link], time: 1, message: 'Link\n' })];
    }
    return writeOwnCommit(scratch, { parents: [...nearest, ...link], time, message });
}
/** A carrier that is deleted straight after its push. */
function temporaryCarrier(scratch, parents) {
    const id = writeCarrier(scratch, { parents, message: 'Transfer\n', time: Date.now() / 1000 });
    return { ref: `${TRANSFERS}${id}`, id, temporary: true };
}

;// CONCATENATED MODULE: ./src/repository/remote/push.ts





/** Git's `receive.hideRefs` turns a ref away before the atomic part of a push, and lets the others in. */
class PartlyPushed extends Error {
    fault;
    arrived;
    constructor(fault, arrived) {
        super(fault.message);
        this.fault = fault;
        this.arrived = arrived;
    }
}
function attemptPush(connection, changes, options) {
    const args = [
        ...['push', '--porcelain', '--progress', '--no-verify'],
        ...(options.atomic ? ['--atomic'] : []),
        ...changes.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ''}`),
        connection.pushName,
        ...changes.map(({ ref, to }) => `${to ?? ''}:${ref}`),
    ];
    const git = connection.git.with({
        config: [
            // Each candidate for a delta base is one more backup to download. Over HTTP, --no-thin has no effect.
            ['pack.window', options.deltas ? '1' : '0'],
            // The sparse walk reads trees in no order, which is slow on large ones, and sends moved files again.
            ['pack.useSparse', 'false'],
            ['push.negotiate', String(options.negotiate ?? false)],
        ],
    });
    return connection.attempt(args, { git });
}
/** Pushes under leases, and believes only the refs that the remote shows afterwards. */
function pushAndConfirm(connection, changes, options) {
    return connection.persist(async () => {
        const result = await attemptPush(connection, changes, options);
        const refs = changes.map(({ ref }) => ref);
        const fault = () => diagnose(connection.label, result, refs);
        const { ids } = await connection.listRefs(connection.pushName).catch((error) => {
            if (isFault(error, 'refused') && fault().kind === 'refused')
                throw fault();
            throw new Failure(`The push could not be confirmed. ${messageOf(error)}`, 'Its refs are either all as they were or all updated; the next run finishes the job.');
        });
        const arrived = changes.filter(({ ref, to }) => ids.get(ref) === to);
        const report = result.stdout.toString();
        if (options.atomic && /^!\t/m.test(report) && /^[ +*-]\t/m.test(report) && arrived.length > 0) {
            throw new PartlyPushed(fault(), arrived);
        }
        const visible = changes.filter(({ ref }) => !isHidden(ref));
        if ((visible.length > 0 ? visible : changes).every((change) => arrived.includes(change)))
            return;
        const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from);
        // A new backup may already sit on top of what was pushed.
        const carrierArrived = arrived.some(({ ref, to }) => isHidden(ref) && !ref.startsWith(RECORDS) && to !== undefined);
        const overtaken = visible.every((change) => moved.includes(change));
        if (overtaken && (result.status === 0 || (options.atomic && carrierArrived)))
            return;
        if (moved.length === 0)
            throw fault();
        throw new RefsMoved(`${listOf(moved.map(({ ref }) => shortRef(ref)))} on ${connection.label} kept moving.`);
    });
}

;// CONCATENATED MODULE: ./src/repository/remote/in-stages.ts











/** Well under GitHub's 2 GB, so that the first stage is not sent in vain too. */
const LARGEST_STAGE = 2 ** 30;
/**
 * For a publication that is too large for one push: sends its files ahead, under a hidden ref that grows stage by
 * stage. The branches then move in one small push. No host tells its limit, so a stage halves until it fits.
 */
class Stages {
    scratch;
    connection;
    observer;
    ref = `${TRANSFERS}stages-${(0,external_node_crypto_.randomBytes)(8).toString('hex')}`;
    commits = [];
    constructor(scratch, connection, observer) {
        this.scratch = scratch;
        this.connection = connection;
        this.observer = observer;
    }
    /** Returns the carrier with which the publication leaves out what was sent. */
    async sendAhead({ changes, carrier }) {
        const tips = [...changes.map(({ to }) => to), carrier?.id].filter(isDefined);
        let left = await this.blobsToSend(tips);
        const total = sumOf(left, ({ size }) => size);
        let budget = Math.min(LARGEST_STAGE, total / 2);
        while (left.length > 0) {
            let bytes = 0;
            const stage = left.filter(({ size }, index) => (bytes += size) <= budget || index === 0);
            this.observer.progress(`Too large for one push; ${byteSize(bytes)} left to send in several`);
            try {
                await this.push(stage);
                left = left.slice(stage.length);
            }
            catch (error) {
                if (!isFault(error, 'too-large') || stage.length === 1)
                    throw error;
                budget = sumOf(stage, ({ size }) => size) / 2;
            }
        }
        return temporaryCarrier(this.scratch, [...this.commits, carrier?.id].filter(isDefined));
    }
    /** The deletion of the hidden ref, where it was made. */
    leftOver() {
        return this.commits.slice(-1).map((id) => deletion(this.ref, id));
    }
    async blobsToSend(tips) {
        const { git } = this.scratch;
        const { ids } = await this.connection.listRefs(this.connection.pushName);
        const there = [...(await sizesOf(git, unique(ids.values()))).keys()];
        const { all } = await listObjects(git, [...tips, ...there.map((id) => `^${id}`)]);
        const lines = await git.lines(['cat-file', '--buffer', '--batch-check=%(objectname) %(objecttype) %(objectsize:disk)'], { input: asLines(all) });
        return lines
            .map((line) => line.split(' '))
            .flatMap(([id = '', type, size]) => (type === 'blob' ? [{ id, size: Number(size) }] : []));
    }
    async push(blobs) {
        const tree = await writeTree(this.scratch, blobs.map(({ id }) => ({ id, path: id, mode: MODE.file })));
        const from = this.commits.at(-1);
        const parents = this.commits.slice(-1);
        const to = writeOwnCommit(this.scratch, { tree, parents, message: 'Stage\n', time: Date.now() / 1000 });
        await pushAndConfirm(this.connection, [{ ref: this.ref, from, to }], { atomic: false });
        this.commits.push(to);
    }
}

;// CONCATENATED MODULE: ./src/repository/remote/publisher.ts









const REFS_PER_PUSH = 100;
/** Gets a publication onto a remote, whatever the remote lacks or refuses, without losing a backup on the way. */
class Publisher {
    scratch;
    connection;
    observer;
    constructor(scratch, connection, observer) {
        this.scratch = scratch;
        this.connection = connection;
        this.observer = observer;
    }
    async publish(publication) {
        try {
            await this.publishAtOnce(publication);
        }
        catch (error) {
            if (!publication.newFiles || !isFault(error, 'too-large'))
                throw error;
            const stages = new Stages(this.scratch, this.connection, this.observer);
            try {
                const carrier = await stages.sendAhead(publication).catch((cause) => {
                    if (!isFault(cause, 'hidden-refs'))
                        throw cause;
                    throw new Failure(`${error.message} It cannot go in several pushes, as the host refuses refs under ${HIDDEN}.`);
                });
                await this.publishAtOnce({ ...publication, carrier, newFiles: { asDeltas: false } });
            }
            finally {
                await this.discard(stages.leftOver());
            }
        }
    }
    async publishAtOnce(publication) {
        const { carrier, changes, newFiles, obsolete = [], records = [] } = publication;
        const refusesHidden = `${this.connection.label} refuses refs under ${HIDDEN}`;
        try {
            const left = await this.push(publication);
            await this.discard(carrier?.temporary ? [...left, deletion(carrier.ref, carrier.id)] : left);
        }
        catch (error) {
            if (error instanceof PartlyPushed) {
                const needed = [
                    ...changes.map(({ ref }) => ref),
                    ...(carrier?.temporary === false ? [carrier.ref] : []),
                ];
                if (!needed.every((ref) => error.arrived.some((change) => change.ref === ref))) {
                    await this.takeBack(error);
                }
                this.observer.notice(`${refusesHidden}.`);
            }
            else if (newFiles?.asDeltas && isFault(error, 'not-offered')) {
                // The bases of deltas could not be fetched. Whole files do as well.
                await this.publishAtOnce({ ...publication, newFiles: { asDeltas: false } });
            }
            else if (records.length > 0 &&
                isFault(error, 'hidden-refs', 'unexplained', 'refused') &&
                mayBeAbout(error, records)) {
                await this.publishAtOnce({ ...publication, records: [] });
                if (!carrier?.temporary) {
                    this.observer.notice(`${this.connection.label} did not take the record of the policy.`);
                }
            }
            else if (obsolete.length > 0 && isFault(error, 'hidden-refs', 'unexplained')) {
                await this.publishAtOnce({ ...publication, obsolete: [] });
                await this.discard(obsolete);
            }
            else if (carrier?.temporary && isFault(error, 'hidden-refs', 'unexplained')) {
                await this.publishAtOnce({ ...publication, carrier: undefined });
                this.observer.notice(`${refusesHidden}, so file content had to be sent again.`);
            }
            else {
                throw error;
            }
        }
    }
    async discard(deletions) {
        const { connection } = this;
        for (const batch of chunks(deletions, REFS_PER_PUSH)) {
            let left = batch;
            await connection
                .persist(async () => {
                const result = await attemptPush(connection, left, { atomic: false });
                if (result.status === 0)
                    return;
                // Another run may have been quicker.
                const { ids } = await connection.listRefs(connection.pushName);
                left = left.filter(({ ref, from }) => ids.get(ref) === from);
                const refs = left.map(({ ref }) => ref);
                if (left.length > 0)
                    throw diagnose(connection.label, result, refs);
            })
                .catch((error) => {
                if (!(error instanceof Failure))
                    throw error;
                this.observer.warn(`${error.message} The next rotation tries again to delete these refs.`);
            });
        }
    }
    /** Returns the obsolete refs that did not go along. */
    async push(publication) {
        const { changes, carrier, obsolete = [], records = [], newFiles } = publication;
        const deltas = newFiles?.asDeltas ?? false;
        const hidden = carrier ? [creation(carrier.ref, carrier.id)] : [];
        const all = [...hidden, ...changes, ...records, ...obsolete.slice(0, REFS_PER_PUSH)];
        if (all.length === 0)
            return [];
        try {
            await pushAndConfirm(this.connection, all, { atomic: all.length > 1, deltas });
            return obsolete.slice(REFS_PER_PUSH);
        }
        catch (error) {
            if (!isFault(error, 'no-atomic'))
                throw error;
            this.observer.notice(`${this.connection.label} has no atomic push, so refs were pushed one by one, the source last.`);
            await this.pushOneByOne(changes, hidden, deltas);
            for (const record of records)
                await this.publish({ changes: [], records: [record] });
            return obsolete;
        }
    }
    async pushOneByOne(changes, hidden, deltas) {
        const options = { atomic: false, deltas };
        const cleanUp = [];
        const done = [];
        try {
            if (hidden.length > 0) {
                // The carrier only helps in its own push, so all new commits travel with it.
                const staged = temporaryCarrier(this.scratch, changes.map(({ to }) => to).filter(isDefined));
                await pushAndConfirm(this.connection, [...hidden, creation(staged.ref, staged.id)], options);
                cleanUp.push(deletion(staged.ref, staged.id));
            }
            for (const change of changes) {
                await pushAndConfirm(this.connection, [change], options);
                done.push(shortRef(change.ref));
            }
        }
        catch (error) {
            if (!(error instanceof Failure) || done.length === 0)
                throw error;
            const state = `Only ${listOf(done)} changed. No backup was lost, and the next run finishes the job.`;
            throw new (error instanceof RefsMoved ? RefsMoved : Failure)(error.message, state);
        }
        finally {
            await this.discard(cleanUp);
        }
    }
    async takeBack({ fault, arrived }) {
        const reversed = arrived.map(({ ref, from, to }) => ({ ref, from: to, to: from }));
        await pushAndConfirm(this.connection, reversed, { atomic: true, negotiate: true }).catch((error) => {
            const before = listOf(arrived.map(({ ref, from }) => `${shortRef(ref)} (was ${from ?? 'not there'})`), Infinity);
            throw new Failure(fault.message, `It did update ${before}, and that could not be taken back: ${messageOf(error)}`);
        });
        throw fault;
    }
}
/** A refusal with a known cause is the record's only where it names it. */
function mayBeAbout({ kind, output }, records) {
    return kind !== 'refused' || records.some(({ ref }) => output.includes(ref));
}

;// CONCATENATED MODULE: ./src/repository/remote/remote-repository.ts











const FETCH = [
    'fetch',
    '--progress',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--stdin',
];
const NO_SUCH_FILTER = /filter .* not supported/;
/** A clone falls back on this name where the remote tells none. */
const UNTOLD = 'backup-rotator-untold';
const BLOBS_PER_FETCH = 10_000;
// Past this, naming the trees costs more than walking the history again.
const MOST_TREES_NAMED = 2000;
// Refs tell the next fetch what is here already. A few hundred say enough, and each is a file.
const REMEMBERED_TIPS = 200;
class RemoteRepository {
    scratch;
    options;
    label;
    url;
    lfsStorage;
    connection;
    publisher;
    fetchedCommits = new Set();
    fetchedBlobs = new Set();
    listedIds = [];
    sendsEverything = false;
    sentAllSmallBlobs = false;
    depth;
    constructor(scratch, options) {
        this.scratch = scratch;
        this.options = options;
        this.connection = new Connection(options);
        this.label = options.address.label;
        this.url = options.address.fetchUrl;
        this.publisher = new Publisher(scratch, this.connection, options.observer);
        this.lfsStorage = (0,external_node_path_namespaceObject.join)(scratch.gitDir, 'lfs');
    }
    async listRefs() {
        const listing = await this.connection.listRefs();
        this.listedIds = unique([...listing.ids].filter(([ref]) => !isHidden(ref)).map(([, id]) => id));
        const [someId] = listing.ids.values();
        if (someId !== undefined && formatOfId(someId) !== this.scratch.format) {
            if (this.connection.name !== 'origin') {
                throw new Failure(`${this.label} does not use ${this.scratch.format} ids, as the primary does. Create it anew.`);
            }
            this.scratch.useFormat(formatOfId(someId));
        }
        return listing;
    }
    // An empty repository tells its default branch only to a clone, and its hash function only on the wire.
    async firstBranch() {
        const [clone, trace] = [this.scratch.newPath(), this.scratch.writeFile('')];
        const git = this.connection.git.without('GIT_DIR', 'GIT_WORK_TREE').with({
            env: { GIT_TRACE_PACKET: trace },
            config: [
                [`url.${this.url}.insteadOf`, 'empty:repository'],
                ['init.defaultBranch', UNTOLD],
            ],
        });
        await this.connection.read(['clone', '--bare', '--template=', '--origin=probe', 'empty:repository', clone], { git });
        if ((0,external_node_fs_namespaceObject.readFileSync)(trace, 'latin1').includes('object-format=sha256'))
            this.scratch.useFormat('sha256');
        const head = await this.scratch.neutralGit
            .with({ env: { GIT_DIR: clone } })
            .run(['symbolic-ref', 'HEAD']);
        const branch = shortRef(head.toString().trim());
        return branch === UNTOLD ? undefined : branch;
    }
    checkoutOf() {
        // A remote refuses a push to a branch that is checked out there.
    }
    lfsGit() {
        return Promise.resolve(this.connection.git);
    }
    async fetchCommits(ids, { depth } = {}) {
        const isDeeper = (depth ?? 0) > 1;
        const wanted = unique(ids).filter((id) => isDeeper || !this.fetchedCommits.has(id));
        if (wanted.length === 0)
            return;
        this.depth = depth;
        const refspecs = wanted.map((id, index) => (index < REMEMBERED_TIPS ? `${id}:refs/fetched/${id}` : id));
        const stderr = await this.fetch(refspecs, [
            this.sendsEverything ? '--no-filter' : '--filter=blob:none',
        ]).catch((error) => {
            if (isFault(error, 'not-offered'))
                throw new RefsMoved(error.message);
            if (!isFault(error, 'unexplained', 'passing') || !NO_SUCH_FILTER.test(error.output)) {
                throw error;
            }
            this.noteNoPartialClone();
            return this.fetch(refspecs, ['--no-filter']);
        });
        if (stderr.includes('filtering not recognized'))
            this.noteNoPartialClone();
        if (stderr.includes('shallow roots are not allowed')) {
            throw new Failure(`${this.label} is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow" there.`);
        }
        for (const id of wanted)
            this.fetchedCommits.add(id);
    }
    async fetchBlobs(ids) {
        const git = this.connection.git.with({ config: [['fetch.negotiationAlgorithm', 'noop']] });
        const wanted = unique(ids).filter((id) => !this.fetchedBlobs.has(id));
        for (const batch of chunks(wanted, BLOBS_PER_FETCH)) {
            if (this.sendsEverything)
                return;
            try {
                await this.connection.read([...FETCH, '--filter=blob:none', this.connection.name], {
                    input: asLines(batch),
                    git,
                });
            }
            catch (error) {
                // Git's first protocol, still usual over SSH, lets a client ask for refs only.
                if (!isFault(error, 'not-offered') || !error.output.includes('unadvertised object'))
                    throw error;
                this.noteNoPartialClone();
                await this.fetch(this.listedIds, ['--refetch', '--no-filter']);
            }
            for (const id of batch)
                this.fetchedBlobs.add(id);
        }
    }
    async fetchSmallBlobs(trees, limit) {
        if (this.sendsEverything || this.sentAllSmallBlobs || trees.length === 0)
            return;
        const flags = ['--refetch', `--filter=blob:limit=${limit}`];
        const fromRefs = async () => {
            await this.fetch(this.listedIds, flags);
            this.sentAllSmallBlobs = true;
        };
        const byName = () => this.fetch(trees, flags).catch((error) => {
            if (!isFault(error, 'not-offered'))
                throw error;
            return fromRefs();
        });
        await (trees.length > MOST_TREES_NAMED ? fromRefs() : byName()).catch((error) => {
            if (isFault(error, 'not-offered'))
                throw new RefsMoved(error.message);
            const lacksFilter = isFault(error, 'passing') && NO_SUCH_FILTER.test(error.output);
            if (!lacksFilter && !isFault(error, 'unexplained'))
                throw error;
            this.options.observer.notice(`${this.label} did not tell which files are small, so emptied dumps may go unnoticed.`);
        });
    }
    publish(publication) {
        return this.publisher.publish(publication);
    }
    discard(deletions) {
        return this.publisher.discard(deletions);
    }
    compact() {
        // A host collects its own garbage.
        return Promise.resolve();
    }
    close() {
        // Nothing is held between commands.
    }
    async fetch(refspecs, flags) {
        const args = [...FETCH, ...flags, ...(this.depth ? [`--depth=${this.depth}`] : []), this.connection.name];
        return (await this.connection.read(args, { input: asLines(refspecs) })).stderr;
    }
    noteNoPartialClone() {
        this.sendsEverything = true;
        this.options.observer.notice(`${this.label} does not support partial clone, so file content was downloaded too. ` +
            'On a server of your own, set uploadpack.allowFilter and uploadpack.allowAnySHA1InWant to true.');
    }
}

;// CONCATENATED MODULE: ./src/steps/session.ts










const MOST_PLANS = 8;
/** Opens the repository at `location`, or without one the local repository, for the length of `work`. */
async function withSession(location, options, observer, work) {
    const { command, dryRun, serverUrl, timeout } = options;
    const mirrorNames = 'mirrors' in options ? options.mirrors : [];
    const setup = await UserSetup.read(process.cwd());
    const resolve = (text) => resolveAddresses(text, setup, serverUrl);
    const [primary, ...furtherPushUrls] = location === undefined ? [] : await resolve(location);
    const mirrorAddresses = [...furtherPushUrls, ...(await Promise.all(mirrorNames.map(resolve))).flat()];
    const scratch = new Scratch(setup);
    let repository;
    try {
        const withNetwork = networkAccess(setup, scratch, options);
        const online = withNetwork(scratch.git);
        const remote = primary &&
            new RemoteRepository(scratch, { address: primary, name: 'origin', git: online, timeout, observer });
        // A mirror's git knows the primary too, from which it fetches the bases of its deltas.
        const git = remote?.connection.git ?? online;
        const mirrors = mirrorAddresses.map((address, index) => new RemoteRepository(scratch, { address, name: `mirror-${index + 1}`, git, timeout, observer }));
        const writes = isAmong(WRITING, command) && !dryRun && !('list' in options && options.list);
        repository = remote ?? (await LocalRepository.open({ setup, scratch, withNetwork, observer, writes }));
        return await work({
            options,
            observer,
            scratch,
            repository,
            mirrors,
            graph: new Map(),
            topLevels: new Map(),
        });
    }
    finally {
        repository?.close();
        scratch.remove();
    }
}
async function topLevelOf({ scratch, topLevels }, tree) {
    const entries = topLevels.get(tree) ?? (await listTree(scratch.git, tree));
    topLevels.set(tree, entries);
    return entries;
}
/** Starts a task over, from reading the refs, for as long as someone else moves them under it. */
function untilSettled({ observer }, task) {
    return retry({
        attempts: MOST_PLANS,
        delay: (error, attempt) => (error instanceof RefsMoved ? backOff(0.05, attempt) : undefined),
        onRetry: () => {
            observer.progress('A ref moved meanwhile; reading again');
        },
    }, task);
}

;// CONCATENATED MODULE: ./src/github/client.ts



const LONGEST_WAIT = 120;
const MOST_REQUESTS = 5000;
function statusOf(error) {
    return error?.status;
}
/** The seconds until a rate limit ends, or undefined where the error is another. */
function rateLimitWait(error) {
    const status = statusOf(error);
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = error.response?.headers ?? {};
    if (headers['retry-after'] !== undefined)
        return Number(headers['retry-after']);
    if (headers['x-ratelimit-remaining'] === '0') {
        return Math.max(1, Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
    }
    // A secondary limit may come without either header; GitHub then asks for a minute.
    return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 : undefined;
}
async function connectToApi({ apiUrl, token, timeout }, attempts) {
    // Loaded on demand: most runs never call the API, and it is slow to start.
    await (0,undici_on_demand.loadUndici)();
    const { GitHub } = await __nccwpck_require__.e(/* import() */ 845).then(__nccwpck_require__.bind(__nccwpck_require__, 1845));
    const client = new GitHub({ baseUrl: apiUrl, auth: token, userAgent: 'git-backup-rotator' });
    let requests = 0;
    client.hook.wrap('request', (request, options) => {
        // The address of a next page comes from the server, and the token would go along to it.
        if (new URL(options.url, apiUrl).origin !== new URL(apiUrl).origin) {
            throw new Failure(`${apiUrl} pointed to a page on another server, which was not followed.`);
        }
        if (++requests > MOST_REQUESTS)
            throw new Failure(`${apiUrl} sent over ${MOST_REQUESTS} pages.`);
        return retry({ attempts, delay }, async () => {
            options.request = { ...options.request, signal: AbortSignal.timeout(timeout * 1000) };
            return request(options);
        });
    });
    return client;
}
function delay(error, attempt) {
    const wait = rateLimitWait(error);
    if (wait !== undefined)
        return wait <= LONGEST_WAIT ? wait : undefined;
    return (statusOf(error) ?? 500) >= 500 ? backOff(0.5, attempt) : undefined;
}

;// CONCATENATED MODULE: ./src/github/matrix.ts


/** Groups of `owner/name` that fit a job matrix. A group has one owner, so that one app token serves it. */
function intoJobs(repositories) {
    const byOwner = [...groupBy(repositories, (name) => name.split('/')[0]).values()];
    for (let size = Math.max(1, Math.ceil(repositories.length / LIMITS.matrixJobs));; size++) {
        const jobs = byOwner.flatMap((names) => chunks(names, size));
        if (jobs.length <= Math.max(LIMITS.matrixJobs, byOwner.length))
            return jobs;
    }
}

;// CONCATENATED MODULE: ./src/github/repositories.ts




const PAGE = { per_page: 100 };
/** `owner/name` of each writable repository of an organisation or user that carries the topic. */
async function repositoriesWithTopic(client, owner, topic) {
    const listed = await listRepositories(client, owner).catch((error) => {
        throw error instanceof Failure
            ? error
            : new Failure(`The repositories of ${owner} could not be listed (${messageOf(error)}). ${wayOut(error)}`);
    });
    const names = listed
        .filter(({ topics = [], archived, disabled }) => topics.includes(topic) && !archived && !disabled)
        .map((repository) => repository.full_name)
        .filter((name) => name.toLowerCase().startsWith(`${owner.toLowerCase()}/`));
    return unique(names).sort();
}
// The search API would be shorter, but it lags behind and stops at 1,000 results.
async function listRepositories(client, owner) {
    const { repos, apps } = client.rest;
    try {
        return await client.paginate(repos.listForOrg, { org: owner, type: 'all', sort: 'full_name', ...PAGE });
    }
    catch (error) {
        if (statusOf(error) !== 404)
            throw error;
    }
    // A user's private repositories are listed only as the token's own, by one call for people and another for apps.
    const unlessOtherKindOfToken = (error) => {
        if ([401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined)
            return [];
        throw error;
    };
    return [
        ...(await client.paginate(repos.listForUser, { username: owner, ...PAGE })),
        ...(await client.paginate(repos.listForAuthenticatedUser, PAGE).catch(unlessOtherKindOfToken)),
        ...(await client.paginate(apps.listReposAccessibleToInstallation, PAGE).catch(unlessOtherKindOfToken)),
    ];
}
function wayOut(error) {
    const wait = rateLimitWait(error);
    if (wait !== undefined)
        return `The rate limit is used up. Run again in ${elapsed(Math.ceil(wait))}.`;
    const status = statusOf(error);
    if (status === 404)
        return 'Check the name of the owner.';
    return status === 401 || status === 403
        ? 'Give a valid token that may read their metadata.'
        : 'Run again later.';
}

;// CONCATENATED MODULE: ./src/commands/discover.ts








const discover_ATTEMPTS = 4;
async function discover(options, observer) {
    const topic = demand(options.topic, 'discover needs the topic that marks a backup repository.');
    if (!/^[a-z0-9][a-z0-9-]{0,49}$/.test(topic)) {
        throw new BadInput(`topic: ${quote(topic)} is not a topic. Give one, of letters, digits and hyphens.`);
    }
    const owners = unique(options.owners.map((owner) => owner.toLowerCase()));
    if (owners.length === 0 || owners.length > LIMITS.matrixJobs) {
        throw new BadInput(`owners: give from 1 to ${LIMITS.matrixJobs} organisations or users.`);
    }
    const misspelt = owners.find((owner) => !/^\w[\w-]*$/.test(owner));
    if (misspelt !== undefined) {
        throw new BadInput(`owners: ${quote(misspelt)} is not the name of an organisation or user.`);
    }
    const client = await connectToApi(options, discover_ATTEMPTS);
    const repositories = [];
    for (const owner of owners) {
        observer.progress(`Listing the repositories of ${owner}`);
        const found = await repositoriesWithTopic(client, owner, topic);
        if (found.length === 0) {
            observer.warn(`The token sees no repository of ${owner} with the topic ${topic}.`);
        }
        repositories.push(...found);
    }
    return {
        command: 'discover',
        topic,
        repositories,
        matrix: { include: intoJobs(repositories).map(describeJob) },
    };
}
function describeJob(repositories) {
    return {
        owner: repositories[0]?.split('/')[0] ?? '',
        repository: repositories.join('\n'),
        names: repositories.map((name) => name.split('/')[1]).join(','),
    };
}

;// CONCATENATED MODULE: ./src/content/keys.ts







const IDENTITY = /^AGE-SECRET-KEY-/i;
const LONGEST_KEY_FILE = 1024 * 1024;
const FORM = 'A key starts with AGE-SECRET-KEY-1; "git-backup-rotator keygen" makes one.';
/** Loaded on demand: it is slow to start, and most runs need no key. */
const loadAge = () => __nccwpck_require__.e(/* import() */ 583).then(__nccwpck_require__.bind(__nccwpck_require__, 5583));
async function generateKey() {
    const age = await loadAge();
    const key = await age.generateX25519Identity();
    return { key, recipient: await age.identityToRecipient(key) };
}
/** The user's age keys. The first encrypts, with the further recipients; all decrypt. No error repeats a key. */
class Keyring {
    encrypter;
    decrypter;
    recipients;
    seed;
    constructor(encrypter, decrypter, 
    /** The public keys that it encrypts for, sorted. */
    recipients, 
    /** A secret for the cut points, so that the sizes of parts do not give known content away. */
    seed) {
        this.encrypter = encrypter;
        this.decrypter = decrypter;
        this.recipients = recipients;
        this.seed = seed;
    }
    /** `key` holds identities or names their files. */
    static async load(key, furtherRecipients = []) {
        const age = await loadAge();
        const [encrypter, decrypter] = [new age.Encrypter(), new age.Decrypter()];
        const identities = identitiesIn(key);
        for (const [index, identity] of identities.entries()) {
            try {
                decrypter.addIdentity(identity);
            }
            catch {
                const which = identities.length > 1 ? `key ${index + 1} of ${identities.length}` : 'it';
                throw new BadInput(`key: ${which} is mistyped or cut short. Copy it again, whole.`);
            }
        }
        const [first] = identities;
        if (first === undefined)
            throw new BadInput(`key: it holds no age key. ${FORM}`);
        const recipients = unique([await age.identityToRecipient(first), ...furtherRecipients]).sort();
        for (const recipient of recipients) {
            try {
                encrypter.addRecipient(recipient);
            }
            catch {
                throw new BadInput(`recipients: ${quote(recipient)} is mistyped or cut short. Copy it again, whole.`);
            }
        }
        const seed = Buffer.from((0,external_node_crypto_.hkdfSync)('sha256', first, '', 'git-backup-rotator cut points', 32));
        return new Keyring(encrypter, decrypter, recipients, seed);
    }
    static loadIfGiven(key) {
        return key === undefined ? Promise.resolve(undefined) : Keyring.load(key);
    }
    async encrypt(plain) {
        return asBuffer(await this.encrypter.encrypt(plain));
    }
    async decrypt(sealed) {
        return asBuffer(await this.decrypter.decrypt(sealed));
    }
    async *encryptStream(plain) {
        for await (const chunk of await this.encrypter.encrypt(asWebStream(plain)))
            yield asBuffer(chunk);
    }
    async *decryptStream(sealed) {
        for await (const chunk of await this.decrypter.decrypt(asWebStream(sealed)))
            yield asBuffer(chunk);
    }
}
function isWrongKey(error) {
    return messageOf(error).startsWith('no identity matched');
}
function asBuffer(bytes) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
function asWebStream(chunks) {
    return external_node_stream_.Readable.toWeb(external_node_stream_.Readable.from(chunks, { highWaterMark: 2 }));
}
function linesOf(text) {
    return meaningfulLines('key', text).map((line) => unquote(line.text.replace(/^- /, '')));
}
function identitiesIn(key) {
    const lines = linesOf(key).flatMap((line) => (IDENTITY.test(line) ? [line] : linesOf(readKeyFile(line))));
    const words = lines.flatMap((line) => line.split(/[ ,;]+/)).filter(Boolean);
    if (words.every((word) => IDENTITY.test(word)))
        return words.map((word) => word.toUpperCase());
    throw new BadInput(`key: it holds something that is no age key. ${FORM}`);
}
function readKeyFile(path) {
    try {
        // A pipe, as from `--key <(pass show backups)`, has no size.
        if ((0,external_node_fs_namespaceObject.statSync)(path).size <= LONGEST_KEY_FILE)
            return decodeText((0,external_node_fs_namespaceObject.readFileSync)(path));
    }
    catch (error) {
        if (errorCode(error) === 'EACCES') {
            throw new BadInput('key: its file may not be read. Check the permissions.');
        }
    }
    const what = path.startsWith('age1')
        ? 'a public key, which belongs in recipients'
        : 'neither an age key nor the path of one';
    throw new BadInput(`key: it is ${what}. ${FORM}`);
}

;// CONCATENATED MODULE: ./src/content/selection.ts


/** Files and folders of a backup, as a user names them. Each name is exact, and none means all. */
class Selection {
    names;
    constructor(given) {
        const names = given.map((name) => rawPath(external_node_path_namespaceObject.posix.normalize(name.replaceAll(external_node_path_namespaceObject.sep, '/')).replace(/^\/|\/$/g, '')));
        this.names = new Set(names.includes('.') ? [] : names);
    }
    has(path) {
        return this.names.size === 0 || pathAndFolders(path).some((part) => this.names.has(part));
    }
    /** The names that none of these paths has or lies below. */
    missingFrom(paths) {
        const present = new Set(this.names.size === 0 ? [] : paths.flatMap(({ path }) => pathAndFolders(path)));
        return [...this.names].filter((name) => !present.has(name));
    }
}

;// CONCATENATED MODULE: ./src/report/summaries.ts




function summariseBackup({ backupId, time, subject }) {
    return { id: backupId, time: isoTime(time), subject };
}
function summariseEntry({ backup, branches, pins }) {
    return { ...summariseBackup(backup), commit: backup.id, tiers: branches, pins };
}
function summariseChoice({ entry, by, asked }) {
    return {
        backup: summariseEntry(entry),
        chosenBy: by,
        asked: asked === undefined ? null : isoTime(asked),
        secondsEarlier: asked === undefined ? null : asked - entry.backup.time,
    };
}
function summariseMove(move) {
    return { branch: move.branch, before: move.before ?? null, after: move.after ?? null };
}
function policySentence(tiers) {
    if (tiers.length === 0)
        return 'No policy was found.';
    const floors = unique(tiers.filter((tier) => !keepsByCount(tier)).map(({ keepLast }) => keepLast));
    const clauses = tiers.map((tier) => {
        const { sample, keep, branch, keepLast } = tier;
        const what = sample === 'all' ? 'every backup' : `one ${sample === 'hour' ? 'an' : 'a'} ${sample}`;
        if (keepsByCount(tier)) {
            return `the last ${describeKeep(tier)}${sample === 'all' ? '' : ` (${what})`} on ${branch}`;
        }
        const howLong = keep === 'forever' ? keep : `for ${describeDuration(keep)}`;
        return `${what} ${howLong} on ${branch}${floors.length > 1 ? ` (at least the last ${keepLast})` : ''}`;
    });
    const where = tiers.some(keepsByCount) ? ' where a tier goes by time' : '';
    const floor = floors.length === 1 ? `, and always at least the last ${floors.join()}${where}` : '';
    return `Keep ${listOf(clauses, Infinity)}${floor}.`;
}

;// CONCATENATED MODULE: ./src/policy/conf-file.ts






const KEYS = new Map([
    ['KEEP', 'keep'],
    ['EXPIRE_INTERVAL', 'interval'],
    ['FREQUENCY', 'frequency'],
    ['SAMPLE', 'sample'],
    ['KEEP_LAST', 'keepLast'],
    ['BRANCH', 'branch'],
    ['SOURCE', 'source'],
]);
/** The original tool's pause between runs. Here the scheduler decides that. */
const IGNORED_KEY = 'SLEEP';
// An unquoted value runs up to a semicolon or the next assignment, so that `EXPIRE_INTERVAL=10 days` is whole.
const STATEMENT = /(?:export )?([a-z_][\w-]*) ?= ?("[^"]*"|'[^']*'|[^;"'=]*?)(?: ?; ?|$| (?=(?:export )?[a-z_][\w-]* ?=))|export(?: [a-z_]\w*)+(?: ?; ?|$)/giy;
/** Reads the shell assignments of a conf file. Nothing in it is ever run or expanded. */
function parseConfFile(fileName, bytes) {
    checkPolicySize(fileName, bytes.length);
    const lines = meaningfulLines(fileName, decodeText(bytes));
    if (lines.length === 0) {
        throw new BadInput(`${fileName} line 1: the file is empty. Add a line such as KEEP=10.`);
    }
    const conf = { settings: {}, warnings: [] };
    for (const line of lines) {
        reading(line.place, () => {
            readLine(line, conf);
        });
    }
    return conf;
}
/** Whether a file is a try at a policy, sound or not, rather than some application's file of the same name. */
function isMeantAsPolicy(bytes) {
    if (bytes.length > LIMITS.policyBytes)
        return false;
    const lines = meaningfulLines('', decodeText(bytes));
    const words = lines.flatMap(({ text }) => [...text.matchAll(/(?:^|; ?|export )(?:export )?([a-z][\w-]*)/gi)].map(([, word = '']) => word.toUpperCase().replaceAll('-', '_')));
    const telling = ['KEEP', 'KEEP_LAST', 'EXPIRE_INTERVAL'];
    const hasFrequency = lines.some(({ text }) => /\bFREQUENCY ?= ?["']?(hour|dai|week|month|year)ly/i.test(text));
    return (lines.length === 0 ||
        hasFrequency ||
        words.some((word) => telling.includes(word) || slipOf(word, telling)));
}
function readLine({ text, place }, conf) {
    if (/[$`]/.test(text)) {
        throw new BadInput(`${quote(text)} needs a shell, and conf files are never run. Write the value out.`);
    }
    let consumed = 0;
    for (const [statement, spelt, rawValue = ''] of text.matchAll(STATEMENT)) {
        consumed += statement.length;
        if (spelt === undefined)
            continue;
        const key = spelt.toUpperCase().replaceAll('-', '_');
        const value = unquote(rawValue.trim());
        const name = KEYS.get(key);
        if (name)
            addSetting(conf.settings, name, { value, place, written: shorten(`${key}=${value}`, 100) });
        else if (key !== IGNORED_KEY)
            conf.warnings.push(`${place}: ${complainAboutKey(key)}`);
    }
    if (consumed < text.length) {
        throw new BadInput(`${quote(text)} is not of the form KEY=value, such as KEEP=10.`);
    }
}
function complainAboutKey(key) {
    const meant = nearMissOf(key, [...KEYS.keys()]);
    if (meant !== undefined)
        throw new BadInput(`${key} is not a known key. Did you mean ${meant}?`);
    return `${shorten(key, 100)} is not a known key, and was ignored.`;
}

;// CONCATENATED MODULE: ./src/policy/record.ts






const VERSION = '1';
const record_OPTIONS = {
    frequency: 'frequency',
    sample: 'sample',
    'keep-last': 'keepLast',
    branch: 'branch',
    source: 'source',
};
/** A tier as `tiers` would take it, leaving out what goes without saying. */
function describeTier(tier, write = (word) => word) {
    const usual = buildTier(tier.name, { keep: { value: 'forever', written: '', place: '' } }, '');
    if (tier.frequency !== usual.frequency)
        usual.branch = tier.frequency ?? tier.name;
    if (keepsByCount(tier))
        usual.keepLast = tier.keepLast;
    const options = Object.entries(record_OPTIONS)
        .filter(([, key]) => tier[key] !== usual[key])
        .map(([option, key]) => ` ${option}=${write(String(tier[key]))}`);
    return `${write(tier.name)}: ${describeKeep(tier)}${options.join('')}`;
}
function writeRecord(source, { tiers, prefix, zone, sampledIn, formerly }) {
    const era = (one) => one.until === Infinity ? one.zone : `${one.zone} until ${isoTime(one.until)}`;
    const inOrder = (lines) => lines.sort();
    return [
        `Setup of ${source}`,
        '',
        `Setup-Version: ${VERSION}`,
        ...tiers.map((tier) => `Tier: ${describeTier(tier, escapeWord)}`),
        ...(prefix === '' ? [] : [`Prefix: ${escapeWord(prefix)}`]),
        `Timezone: ${zone}`,
        ...inOrder([...sampledIn].map(([branch, eras]) => `Sampled-In: ${escapeWord(branch)} ${eras.map(era).join(', ')}`)),
        ...inOrder([...formerly].map(([name, time]) => `Formerly: ${escapeWord(name)} ${isoTime(time)}`)),
        '',
    ].join('\n');
}
/** Whoever may push can write a record, so it is checked as a conf file is. */
function parseRecord(message) {
    const values = (key) => message
        .split('\n')
        .filter((line) => line.startsWith(`${key}: `))
        .map((line) => line.slice(key.length + 2));
    const pairs = (key, parse) => new Map(values(key).map((line) => {
        const [name = '', ...rest] = line.split(' ');
        return [unescapeWord(name), parse(rest.join(' '))];
    }));
    const [version] = values('Setup-Version');
    if (version !== VERSION) {
        throw new BadInput(version === undefined
            ? 'it has no version.'
            : `its version, ${quote(version)}, is newer than this release.`);
    }
    const tiers = values('Tier').map(parseTier);
    if (tiers.length > 2 * LIMITS.tiers)
        throw new BadInput('it has too many tiers.');
    return {
        tiers,
        prefix: parsePrefix(unescapeWord(values('Prefix')[0] ?? 'none')),
        zone: values('Timezone')[0] ?? 'UTC',
        sampledIn: pairs('Sampled-In', (eras) => eras.split(', ').map(parseEra)),
        formerly: pairs('Formerly', parseTime),
    };
}
function parseTier(line) {
    const [head = '', ...options] = line.split(/ (?=[\w-]+=)/);
    const [name = '', keep = ''] = head.split(': ');
    const setting = (value) => ({
        value: unescapeWord(value),
        written: quote(value),
        place: 'the record',
    });
    const settings = { keep: setting(keep) };
    for (const option of options) {
        const key = parseChoice(option.slice(0, option.indexOf('=')), Object.keys(record_OPTIONS));
        settings[record_OPTIONS[key]] = setting(option.slice(key.length + 1));
    }
    return buildTier(checkRefName(unescapeWord(name), 'tier'), settings, 'the record');
}
function parseEra(text) {
    const [zone = '', until] = text.split(' until ');
    return { zone, until: until === undefined ? Infinity : parseTime(until) };
}
function parseTime(text) {
    const time = secondsOf(text);
    if (Number.isNaN(time))
        throw new BadInput(`${quote(text)} is not a time.`);
    return time;
}
/** A branch's eras once it is sampled in `zone` from `now` on. */
function erasWith(eras, zone, now) {
    const last = eras?.at(-1);
    if (!eras || !last)
        return [{ zone, until: Infinity }];
    if (last.zone === zone)
        return [...eras];
    return [...eras.slice(0, -1), { zone: last.zone, until: now }, { zone, until: Infinity }];
}

;// CONCATENATED MODULE: ./src/policy/policy.ts






const STANDARD_TIERS = ['hourly', 'daily', 'weekly', 'monthly', 'yearly'];
/** The tiers whose conf files count as policy: those found by themselves, and those named. */
function policyNames(listed, source) {
    return unique([source, ...STANDARD_TIERS, ...listed.map((tier) => tier.name)]);
}
function isConfFileOf(tierName, fileName) {
    return fileName.toLowerCase() === `${tierName.toLowerCase()}.conf`;
}
function isPolicyFile(tierNames, fileName) {
    return tierNames.some((name) => isConfFileOf(name, fileName));
}
/** Takes `Main` for the source `main`, unless a branch is really spelt so. */
function matchSourceCase(listed, source, branches) {
    return listed.map((tier) => tier.name.toLowerCase() === source.toLowerCase() && !branches.includes(tier.name)
        ? { ...tier, name: source }
        : tier);
}
function resolvePolicy(sources) {
    const warnings = [];
    const fromFile = (name, file, overrides = {}) => {
        const conf = parseConfFile(file.fileName, file.bytes);
        warnings.push(...conf.warnings);
        return buildTier(name, { ...conf.settings, ...overrides }, file.fileName);
    };
    const { recorded = [] } = sources;
    let usesRecord = false;
    const listed = new Map();
    for (const entry of sources.listed) {
        if (listed.has(entry.name)) {
            throw new BadInput(`${entry.place}: ${entry.name} is listed twice. Keep one.`);
        }
        const file = sources.files.get(entry.name);
        const known = recorded.find(({ name }) => name === entry.name);
        if (entry.settings.keep)
            listed.set(entry.name, inlineTier(entry, sources));
        else if (file)
            listed.set(entry.name, fromFile(entry.name, file, entry.settings));
        else if (known) {
            listed.set(entry.name, withOptions(known, entry));
            usesRecord = true;
        }
        else
            throw undefinedTier(entry, sources);
    }
    const found = [...sources.files]
        .filter(([name]) => !listed.has(name))
        .map(([name, file]) => fromFile(name, file));
    // A run that leans on the record takes the rest of it for granted. One that spells its policy out does not.
    const rest = usesRecord ? recorded.filter(({ name }) => !listed.has(name) && !sources.files.has(name)) : [];
    return listed.size > 0
        ? { tiers: [...listed.values()], leftOut: [...found, ...rest], warnings }
        : { tiers: found, leftOut: [], warnings };
}
function withOptions(tier, { name, settings, place }) {
    const stated = buildTier(name, { ...settings, keep: { value: 'forever', written: '', place } }, place);
    const keys = ['sample', 'keepLast', 'branch', 'source'].filter((key) => settings[key]);
    return { ...tier, ...Object.fromEntries(keys.map((key) => [key, stated[key]])) };
}
function inlineTier({ name, settings, place }, { source, branches }) {
    const known = [...STANDARD_TIERS, source];
    const deliberate = known.includes(name) || branches.includes(name) || settings.branch !== undefined;
    const meant = deliberate ? undefined : slipOf(name.toLowerCase(), known);
    if (meant !== undefined) {
        throw new BadInput(`${place}: "${name}" looks misspelt. Did you mean "${meant}"? If not, add branch=${name} to the tier.`);
    }
    return buildTier(name, settings, place);
}
function undefinedTier({ name, place }, { source, files, recorded = [] }) {
    const suggestion = didYouMean(name.toLowerCase(), [
        ...files.keys(),
        ...recorded.map((tier) => tier.name),
        ...STANDARD_TIERS,
    ]);
    return new BadInput(`${place}: the tier "${name}" has no duration, and no ${name}.conf is committed on ${source}.` +
        (suggestion || ` Commit that file, or write "${name}: 10 days".`));
}
function requireTiers(policy, source, recorded = []) {
    if (policy.tiers.length > 0)
        return;
    if (recorded.length > 0) {
        throw new BadInput(`No policy: no tier is listed, and ${source} has no conf file. It was last rotated with ` +
            `"${recorded.map((tier) => describeTier(tier)).join(', ')}". ` +
            `To do so again, list those tiers by name: "${recorded.map(({ name }) => name).join(', ')}".`);
    }
    throw new BadInput(`No policy: no tier is listed, and ${source} has no conf file. List tiers, such as ` +
        `"daily: 10 days, weekly: 8 weeks, yearly: forever", or commit a daily.conf that holds KEEP=10.`);
}

;// CONCATENATED MODULE: ./src/plan/history.ts

function branchHistory({ graph, tips }, branch) {
    return historyOf(graph, tips.get(branch));
}
const histories = new WeakMap();
/** Callers share the result, and must not change it. */
function historyOf(graph, tip) {
    const newest = graph.get(tip ?? '');
    if (!newest)
        return { backups: [] };
    const history = histories.get(newest) ?? traceHistory(graph, newest);
    histories.set(newest, history);
    return history;
}
function traceHistory(graph, newest) {
    const line = firstParentLine(graph, newest.id);
    const isLinear = line.every((commit) => commit.parents.length < 2);
    const commits = (isLinear ? line : inAuthorDateOrder(graph, newest)).reverse();
    const backups = new Map();
    for (const commit of commits) {
        // Of two commits for one backup, the later rewrite knows more of what was folded.
        const other = backups.get(commit.backupId);
        if (!other || (commit.folded?.count ?? 0) > (other.folded?.count ?? 0)) {
            backups.set(commit.backupId, commit);
        }
    }
    const hasDuplicates = backups.size < commits.length;
    if (isLinear && !hasDuplicates)
        return { backups: commits };
    const parentsOf = new Map();
    for (const commit of commits) {
        const parents = commit.parents.map((id) => graph.get(id)?.backupId).filter(isDefined);
        getOrCreate(parentsOf, commit.backupId, () => []).push(...parents);
    }
    const ordered = hasDuplicates ? parentsFirst(backups, parentsOf, newest.backupId) : commits;
    return { backups: ordered, parentsOf, hasDuplicates };
}
/** From the tip backwards. */
function firstParentLine(graph, tip) {
    const line = [];
    for (let commit = graph.get(tip ?? ''); commit; commit = graph.get(commit.parents[0] ?? '')) {
        line.push(commit);
    }
    return line;
}
function reachableFrom(graph, tip) {
    const reached = new Set([tip]);
    for (const commit of reached) {
        for (const id of commit.parents) {
            const parent = graph.get(id);
            if (parent)
                reached.add(parent);
        }
    }
    return reached;
}
/** The order of `git log --author-date-order`: newest first, but no commit before its children. */
function inAuthorDateOrder(graph, tip) {
    const childrenLeft = new Map();
    for (const commit of reachableFrom(graph, tip)) {
        for (const id of commit.parents)
            childrenLeft.set(id, (childrenLeft.get(id) ?? 0) + 1);
    }
    const ordered = [];
    const ready = [tip];
    for (let commit = ready.pop(); commit; commit = ready.pop()) {
        ordered.push(commit);
        for (const id of commit.parents) {
            const left = (childrenLeft.get(id) ?? 0) - 1;
            childrenLeft.set(id, left);
            const parent = graph.get(id);
            if (parent && left === 0) {
                ready.splice(ready.findLastIndex(({ time }) => time < parent.time) + 1, 0, parent);
            }
        }
    }
    return ordered;
}
/** Dates cannot order two lines of the same backups where they tie, so the parents on both lines do. */
function parentsFirst(backups, parentsOf, tip) {
    const ordered = [];
    const entered = new Set([tip]);
    for (const start of backups.keys()) {
        const path = entered.has(start) ? [] : [start];
        for (let id = path.at(-1); id !== undefined; id = path.at(-1)) {
            entered.add(id);
            const parent = parentsOf.get(id)?.find((candidate) => !entered.has(candidate));
            if (parent === undefined)
                ordered.push(...path.splice(-1));
            else
                path.push(parent);
        }
    }
    return [...ordered, tip].map((id) => required(backups.get(id), 'a backup'));
}
/** The backups of a history that are neither among `known` nor ancestors of one that is. */
function backupsBeyond({ backups, parentsOf }, known) {
    if (!parentsOf)
        return backups.slice(backups.findLastIndex(({ backupId }) => known.has(backupId)) + 1);
    const covered = new Set(known);
    for (const id of covered)
        for (const parent of parentsOf.get(id) ?? [])
            covered.add(parent);
    return backups.filter(({ backupId }) => !covered.has(backupId));
}
/** Several branches' backups as one list: by date, but never against the order that a branch has them in. */
function mergeHistories(lists) {
    const filled = lists.filter((list) => list.length > 0);
    if (filled.length < 2)
        return [...(filled[0] ?? [])];
    const blockers = new Map();
    const block = (backup, by) => {
        blockers.set(backup.backupId, (blockers.get(backup.backupId) ?? 0) + by);
    };
    for (const list of lists)
        for (const backup of list.slice(1))
            block(backup, 1);
    const merged = new Map();
    const cursors = lists.map((list) => ({ list, index: 0 })).reverse();
    for (;;) {
        const heads = cursors.map(({ list, index }) => list[index]).filter(isDefined);
        const ready = heads.filter(({ backupId }) => !blockers.get(backupId));
        // None is ready where two branches disagree about the order.
        const next = maxBy(ready.length > 0 ? ready : heads, ({ time }) => -time);
        if (!next)
            return [...merged.values()];
        merged.set(next.backupId, next);
        for (const cursor of cursors) {
            while (merged.has(cursor.list[cursor.index]?.backupId ?? '')) {
                const head = cursor.list[++cursor.index];
                if (head)
                    block(head, -1);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/plan/authors.ts

/** The name alone: a job's address often holds the name of a short-lived host. */
function authorName({ author }) {
    return Buffer.from(author.split(' <', 1)[0] ?? '', 'latin1').toString();
}
/** Tells whether a commit is by whoever makes these backups. Where no one stands out, all are. */
function byUsualAuthor(backups) {
    const recent = backups.slice(-1000);
    const [name, own = []] = maxBy(groupBy(recent, authorName), ([, commits]) => commits.length) ?? [];
    const standsOut = own.length * 2 > recent.length;
    if (!standsOut && !recent.some(({ snapshot }) => snapshot))
        return () => true;
    return (commit) => commit.snapshot !== undefined || (standsOut && authorName(commit) === name);
}

;// CONCATENATED MODULE: ./src/plan/sets.ts




const backupsOn = (branches, branch) => branchHistory(branches, branch).backups;
function tipOf({ graph, tips }, branch) {
    return graph.get(tips.get(branch) ?? '');
}
/** The branch that a tier's copies name. A person's commit on top does not hide it; a backup made here does. */
function feederOf(branches, branch) {
    const telling = backupsOn(branches, branch).findLast((commit) => isRewritten(commit) || commit.snapshot);
    return telling?.copiedFrom === branch ? undefined : telling?.copiedFrom;
}
/** Where a branch's backups are made. For a source that was deleted, the name that it had. */
function originOf(branches, branch, seen = []) {
    const feeder = feederOf(branches, branch);
    if (feeder === undefined || seen.includes(feeder))
        return branch;
    if (branches.tips.has(feeder))
        return originOf(branches, feeder, [...seen, branch]);
    return heirOf(branches, feeder) ?? feeder;
}
function tiersFedFrom(branches, origin) {
    return [...branches.tips.keys()].filter((branch) => branch !== origin && originOf(branches, branch) === origin);
}
/** For a branch that is gone: the one that has the latest of the backups which it fed. */
function heirOf(branches, name) {
    const names = [...branches.tips.keys()];
    const fed = names.filter((branch) => feederOf(branches, branch) === name);
    const ids = backupIds(fed.flatMap((branch) => backupsOn(branches, branch)));
    const relatives = names.flatMap((branch) => {
        const shared = backupsOn(branches, branch).findLast(({ backupId }) => ids.has(backupId));
        if (!shared || feederOf(branches, branch) !== undefined)
            return [];
        return [{ branch, shared: shared.time, tip: tipOf(branches, branch)?.time ?? 0 }];
    });
    return relatives.sort((a, b) => a.shared - b.shared || a.tip - b.tip).at(-1)?.branch;
}
function holds(branches, branch, backup) {
    return backupsOn(branches, branch).some(({ backupId }) => backupId === backup?.backupId);
}
/** Whether `to` goes on where `from`, which still exists, stopped feeding `tier`. */
function isHandedOver(branches, tier, from, to) {
    const [last, tip] = [tipOf(branches, tier), tipOf(branches, from)];
    if (!last || !tip || !holds(branches, to, last))
        return false;
    return holds(branches, to, tip) || authorName(tip) !== authorName(last);
}
/** The name that a source had at its last rotation, where that was another. */
function formerNameOf(shelf, source) {
    if (shelf.records.has(source))
        return undefined;
    const names = [...shelf.tips.keys()];
    const labelled = names.flatMap((tier) => {
        const from = feederOf(shelf, tier);
        if (from === undefined || from === source)
            return [];
        const follows = shelf.tips.has(from)
            ? feederOf(shelf, from) === undefined && isHandedOver(shelf, tier, from, source)
            : heirOf(shelf, from) === source;
        return follows ? [from] : [];
    });
    // A source without fed tiers leaves only its record behind.
    const orphans = [...shelf.records.keys()].filter((name) => !shelf.tips.has(name) && !names.some((tier) => feederOf(shelf, tier) === name));
    const wasRotated = backupsOn(shelf, source).some(isRewritten);
    return labelled[0] ?? (orphans.length === 1 && wasRotated ? orphans[0] : undefined);
}
/**
 * The branch on which a source's backups went on under another name, or the source itself. A mirror keeps the
 * old branch for ever. Where the user has `named` it, only a record or the tiers can overrule them.
 */
function currentNameOf(shelf, name, { named = false } = {}) {
    const tip = tipOf(shelf, name);
    if (tip && tiersFedFrom(shelf, name).length > 0)
        return name;
    const sources = [...shelf.tips.keys()].filter((other) => other !== name && feederOf(shelf, other) === undefined);
    const successor = sources.find((other) => {
        const renamed = shelf.records.get(other)?.formerly.get(name);
        if (renamed !== undefined && (!tip || tip.time <= renamed))
            return true;
        if (!tip)
            return formerNameOf(shelf, other) === name;
        const tiers = tiersFedFrom(shelf, other);
        const fedThem = tiers.some((tier) => backupsOn(shelf, tier).some(({ copiedFrom }) => copiedFrom === name));
        const later = tipOf(shelf, other);
        const goesOn = later?.backupId !== tip.backupId && holds(shelf, other, tip);
        if (fedThem)
            return goesOn || (!named && !shelf.records.has(name));
        return !named && goesOn && tip.snapshot !== undefined && later?.snapshot !== undefined;
    });
    return successor ?? name;
}
/** Whether a rotation or a snapshot has shown this branch to be a source. */
function isSource(shelf, branch) {
    return (shelf.records.has(branch) ||
        tipOf(shelf, branch)?.snapshot !== undefined ||
        tiersFedFrom(shelf, branch).length > 0 ||
        backupsOn(shelf, branch).some(isRewritten));
}
/** The source of each set that records, copies and snapshots point to. */
function sourcesOf(shelf) {
    const origins = unique([...shelf.tips.keys()].map((branch) => originOf(shelf, branch)));
    const isOthersTier = (branch) => [...shelf.records].some(([source, { tiers }]) => source !== branch && shelf.tips.has(source) && tiers.some((tier) => tier.branch === branch));
    const evident = origins.filter((branch) => isSource(shelf, branch) && (shelf.records.has(branch) || !isOthersTier(branch)));
    const hasSnapshots = (branch) => backupsOn(shelf, branch).some(({ snapshot }) => snapshot);
    const sources = evident.length > 0 ? evident : origins.filter(hasSnapshots);
    return unique(sources.map((source) => currentNameOf(shelf, source)));
}

;// CONCATENATED MODULE: ./src/plan/catalog.ts





/** The source first, then its tiers: the configured ones that no other source feeds, and all that hold its copies. */
function branchesOfSet(shelf, source, policy) {
    const named = [...policy.tiers, ...policy.leftOut]
        .flatMap((tier) => [tier.branch, tier.source])
        .filter(isDefined);
    // Without a policy, a tier with backups of its own can only be known by its name.
    const configured = named.length > 0 ? named : STANDARD_TIERS.filter((name) => !shelf.records.has(name));
    const origins = unique([
        source,
        originOf(shelf, source),
        ...configured.filter((name) => originOf(shelf, name) === name),
    ]);
    const isOwn = (branch) => {
        const origin = originOf(shelf, branch);
        return origins.includes(origin) || (configured.includes(branch) && !shelf.tips.has(origin));
    };
    return unique([source, ...configured, ...shelf.tips.keys()]).filter((name) => shelf.tips.has(name) && isOwn(name));
}
function buildCatalog(shelf, branches, noBackups = new Set()) {
    const { source } = shelf;
    const histories = new Map();
    for (const branch of branches) {
        const backups = branchHistory(shelf, branch).backups.filter(({ backupId }) => !noBackups.has(backupId));
        if (backups.length > 0)
            histories.set(branch, backups);
    }
    const owners = ownersOfPins(shelf, branches);
    const pins = new Map([...shelf.pins].filter(([name]) => owners.get(name) !== 'other'));
    const entries = new Map();
    const entryFor = (backup) => getOrCreate(entries, backup.backupId, () => ({ backup, commits: [], branches: [], pins: [] }));
    mergeHistories([...histories.values(), ...[...pins.values()].map((commit) => [commit])]).forEach(entryFor);
    for (const [branch, backups] of histories) {
        for (const backup of backups) {
            entryFor(backup).commits.push(backup);
            entryFor(backup).branches.push(branch);
        }
    }
    for (const [name, commit] of pins) {
        entryFor(commit).commits.push(commit);
        entryFor(commit).pins.push(name);
        if (owners.get(name) === 'unknown')
            entryFor(commit).ownerUnknown = true;
    }
    return { source, entries: [...entries.values()], histories, pins };
}
/** A pin names its source. One from an earlier release does not, and goes with the set that has its backup. */
function ownersOfPins(shelf, branches) {
    if (shelf.pins.size === 0)
        return new Map();
    const others = sourcesOf(shelf).filter((other) => other !== shelf.source && !branches.includes(other));
    const idsOn = (some) => backupIds(some.flatMap((branch) => branchHistory(shelf, branch).backups));
    const [own, foreign] = [
        idsOn(branches),
        idsOn(others.flatMap((other) => [other, ...tiersFedFrom(shelf, other)])),
    ];
    const ownerOf = ({ backupId, copiedFrom }) => {
        const named = copiedFrom === undefined ? undefined : currentNameOf(shelf, copiedFrom, { named: true });
        if (others.length === 0 || own.has(backupId) || named === shelf.source)
            return 'own';
        return foreign.has(backupId) || (named !== undefined && others.includes(named)) ? 'other' : 'unknown';
    };
    return new Map([...shelf.pins].map(([name, commit]) => [name, ownerOf(commit)]));
}

;// CONCATENATED MODULE: ./src/base/rising.ts

/** The heaviest selection of items, in their order, whose values never fall. */
function heaviestRising(items, valueOf, weightOf) {
    const values = unique(items.map(valueOf)).sort((a, b) => a - b);
    const ranks = new Map(values.map((value, rank) => [value, rank + 1]));
    // A Fenwick tree over the values: the heaviest chain that ends at or below each.
    const tree = [];
    const heaviestUpTo = (rank) => {
        let best;
        for (let at = rank; at > 0; at -= at & -at) {
            if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0))
                best = tree[at];
        }
        return best;
    };
    items.forEach((item, position) => {
        const rank = required(ranks.get(valueOf(item)), 'a rank');
        const before = heaviestUpTo(rank);
        const chain = { weight: (before?.weight ?? 0) + weightOf(item, position), item, before };
        for (let at = rank; at <= ranks.size; at += at & -at) {
            if (chain.weight > (tree[at]?.weight ?? 0))
                tree[at] = chain;
        }
    });
    const selected = [];
    for (let chain = heaviestUpTo(ranks.size); chain; chain = chain.before)
        selected.push(chain.item);
    return selected.reverse();
}

;// CONCATENATED MODULE: ./src/plan/in-line.ts


/** A person's commit, pushed late, is the usual cause of a date that is out of line. */
const OTHERS_WEIGHT = 0.01;
/**
 * The backups whose dates disagree with the history. The rest are the heaviest selection whose dates never fall.
 * `weights` says for how many backups each stands, so that thinning a history does not tip the scales.
 */
function outOfLine(backups, weights) {
    if (backups.every(({ time }, position) => time >= (backups[position - 1]?.time ?? -Infinity))) {
        return new Set();
    }
    const isUsual = byUsualAuthor(backups);
    // In a tie the one that came first is believed: commits come late more often than clocks run ahead.
    const weightOf = (backup, position) => (weights[position] ?? 1) * (isUsual(backup) ? 1 : OTHERS_WEIGHT) - (position / backups.length) * 1e-4;
    const inLine = new Set(heaviestRising(backups, ({ time }) => time, weightOf));
    return new Set(backups.filter((backup) => !inLine.has(backup)));
}

;// CONCATENATED MODULE: ./src/plan/verdict.ts

function keepFor(tier, ...rules) {
    return { keep: true, unexpired: true, reasons: rules.map((rule) => ({ tier, rule })) };
}
function foldFor(tier, rule) {
    return { keep: false, unexpired: rule === 'superseded', reasons: [{ tier, rule }] };
}
/** Makes a function that joins two verdicts on one backup: it is kept if either keeps it. */
function verdictUnion() {
    const known = new Map();
    return (a, b) => {
        if (a.keep !== b.keep)
            return a.keep ? a : b;
        const withA = getOrCreate(known, a, () => new Map());
        return getOrCreate(withA, b, () => ({
            keep: a.keep,
            unexpired: a.unexpired || b.unexpired,
            reasons: [...a.reasons, ...b.reasons],
        }));
    };
}

;// CONCATENATED MODULE: ./src/plan/retention.ts




/** How far ahead a backup's clock may be before its date is no longer believed. */
const CLOCK_TOLERANCE = 3600;
function isFutureDated({ time }, now) {
    return time > now + CLOCK_TOLERANCE;
}
function datedBeforeAnEarlierOne(backups, now) {
    let latest = -Infinity;
    const believed = backups.filter((backup) => !isFutureDated(backup, now));
    return new Set(believed.filter(({ time }) => time < (latest = Math.max(latest, time))));
}
/** NaN, which equals nothing, where the tier samples all. */
function periodLabel(time, { sample, earlierZones }, calendar) {
    return sample === 'all' ? NaN : calendarAt(time, earlierZones, calendar).labelOf(time, sample);
}
/** One tier's verdict on each backup of a history, in the same order. */
function applyRetention(backups, tier, { now, calendar }) {
    const cutoff = calendar.before(now, tier.keep);
    const picks = samplePicks(backups, tier, now, calendar);
    const byCount = keepsByCount(tier);
    const windowOpens = byCount
        ? Math.max(0, picks.length - tier.keepLast)
        : windowStart(picks.map((position) => backups[position]?.time ?? 0), cutoff);
    // By count, the window opens with the period of its first pick, so that a broken pick can be told from a good one.
    const windowPosition = byCount ? (picks[windowOpens - 1] ?? -1) : (picks[windowOpens] ?? backups.length);
    const future = keepFor(tier.name, 'future');
    const superseded = foldFor(tier.name, 'superseded');
    const expired = foldFor(tier.name, 'expired');
    const verdicts = backups.map((backup, position) => {
        if (isFutureDated(backup, now))
            return future;
        return backup.time >= cutoff || position > windowPosition ? superseded : expired;
    });
    const window = keepFor(tier.name, 'window');
    const base = keepFor(tier.name, 'base');
    const floor = keepFor(tier.name, 'floor');
    const union = verdictUnion();
    picks.forEach((position, rank) => {
        let verdict = expired;
        if (rank >= windowOpens && !byCount)
            verdict = window;
        if (rank === windowOpens - 1 && !byCount)
            verdict = base;
        verdicts[position] = rank >= picks.length - tier.keepLast ? union(verdict, floor) : verdict;
    });
    return verdicts;
}
/** Tiers that share a branch keep the union. */
function applyTiers(backups, tiers, clock) {
    const union = verdictUnion();
    return tiers
        .map((tier) => applyRetention(backups, tier, clock))
        .reduce((all, next) => all.map((verdict, position) => union(verdict, required(next[position], 'a verdict'))));
}
/**
 * The rank of the first pick in the window. A pick dated before one that precedes it was made later than it says,
 * so it does not become the base: it stays for as long as the pick that it follows.
 */
function windowStart(times, cutoff) {
    let [base, latest] = [-1, -Infinity];
    for (const [rank, time] of times.entries()) {
        if (time >= cutoff)
            break;
        if (time >= latest)
            [base, latest] = [rank, time];
    }
    return base + 1;
}
/**
 * The positions of the very first backup, and of those that nothing supersedes. Only a later backup that is dated
 * no earlier does, and only within a run: an unbroken stretch of history in one period.
 */
function samplePicks(backups, tier, now, calendar) {
    const first = backups.findIndex((backup) => !isFutureDated(backup, now));
    const picks = [];
    let [run, latest] = [NaN, -Infinity];
    for (let position = backups.length - 1; position >= 0; position--) {
        const backup = required(backups[position], 'a backup');
        if (isFutureDated(backup, now))
            continue;
        const { time } = backup;
        const period = periodLabel(time, tier, calendar);
        if (period !== run)
            [run, latest] = [period, -Infinity];
        if (time > latest || position === first)
            picks.push(position);
        latest = Math.max(latest, time);
    }
    return picks.reverse();
}

;// CONCATENATED MODULE: ./src/plan/choice.ts








/** Finds the backup that `at` means: a pin, a time or an id, in that order; by default the newest. */
function chooseBackup(catalog, at, clock) {
    const { entries } = catalog;
    if (entries.length === 0)
        throw new Failure('The repository holds no backup.');
    if (at === undefined)
        return newestOf(catalog, clock);
    const pinned = entries.find(({ pins }) => pins.includes(at));
    if (pinned)
        return { entry: pinned, by: 'pin' };
    const interval = reading('at', () => clock.calendar.parse(at, clock.now));
    if (interval)
        return byTime(catalog, interval.end - 1, clock);
    if (/^[0-9a-f]{4,64}$/i.test(at))
        return { entry: byId(entries, at.toLowerCase()), by: 'id' };
    const pins = entries.flatMap((entry) => entry.pins);
    throw new BadInput(`at: ${quote(at)} is not a pin, a backup's id, or a time such as 2025-03-20, "2025-03-20 14:00" or "3 days ago".` +
        didYouMean(at, pins));
}
/** Only a branch's last backup can be the newest, whatever a wrong clock wrote further down. */
function newestOf({ entries, histories, source }, clock) {
    const tips = backupIds([...histories.values()].flatMap((backups) => backups.slice(-1)));
    const atTips = entries.filter(({ backup }) => tips.has(backup.backupId));
    const onSource = histories.get(source) ?? [];
    const tip = onSource.at(-1);
    let entry = required(atTips.at(-1) ?? entries.at(-1), 'the newest backup');
    if (!tip)
        return { entry, by: 'newest' };
    // A tier may have taken what an old clone brought back, and put it last. The source then lacks what came between.
    const parent = onSource.at(-2);
    if (entry.backup.backupId === tip.backupId && parent && !tip.folded) {
        const ids = backupIds(onSource);
        const since = entries.findIndex(({ backup }) => backup.backupId === parent.backupId);
        const skipped = entries
            .slice(since + 1)
            .filter(({ backup, branches }) => branches.length > 0 && !ids.has(backup.backupId));
        entry =
            skipped.findLast(({ backup }) => backup.time > tip.time && !isFutureDated(backup, clock.now)) ?? entry;
    }
    const isSetBack = isCopy(entry.backup) && entry.backup.backupId !== tip.backupId;
    const caveat = `Passed over ${nameOf(tip, clock)}, the tip of ${source}: ${listOf(entry.branches)} had a later backup. ` +
        'An old clone may have force-pushed. Its id still restores it.';
    return { entry, by: 'newest', caveat: isSetBack ? caveat : undefined };
}
function byTime(catalog, asked, clock) {
    const { now, calendar } = clock;
    const entries = catalog.entries.filter(({ ownerUnknown }) => !ownerUnknown);
    const newest = newestOf(catalog, clock);
    // Whatever its clock said, the newest backup was made by now.
    if (asked >= now && newest.entry.backup.time <= now) {
        const isLatest = !entries.some(({ backup }) => backup.time > now && backup.time <= asked);
        if (isLatest)
            return { ...newest, by: 'time', asked };
    }
    const believed = entries.filter(({ backup }) => !isFutureDated(backup, Math.max(now, asked)));
    const odd = outOfLine(believed.map(({ backup }) => backup), believed.map(({ commits }) => 1 + Math.min(...commits.map(({ folded }) => folded?.count ?? 0))));
    const inLine = believed.filter(({ backup }) => !odd.has(backup));
    const latestOf = (some) => maxBy(some.filter(({ backup }) => backup.time <= asked), ({ backup }) => backup.time);
    const [entry, byDateAlone] = [latestOf(inLine), latestOf(believed)];
    const caveat = byDateAlone && byDateAlone !== entry
        ? `Passed over ${nameOf(byDateAlone.backup, clock)}: its date is out of line with its neighbours in the history, ` +
            'as after a late push or with a wrong clock. Its id still restores it.'
        : undefined;
    if (entry)
        return { entry, by: 'time', asked, caveat };
    const oldest = required(inLine[0] ?? catalog.entries[0], 'a backup').backup;
    throw new Failure(`No backup is as old as ${calendar.format(asked)} (${calendar.timezone}). ` +
        `The oldest is from ${calendar.format(oldest.time)}; ask for that time or a later one.${caveat ? ` ${caveat}` : ''}`);
}
function byId(entries, prefix) {
    const matches = entries.filter(({ backup, commits }) => backup.backupId.startsWith(prefix) || commits.some(({ id }) => id.startsWith(prefix)));
    const [match] = matches;
    if (!match) {
        throw new Failure(`No backup has the id ${prefix}. It may have been folded; "list" shows what is kept.`);
    }
    if (matches.length > 1) {
        const ids = matches.map(({ backup }) => shortId(backup.backupId));
        throw new BadInput(`at: ${prefix} could be ${listOf(ids)}. Give more of the id.`);
    }
    return match;
}

;// CONCATENATED MODULE: ./src/policy/apply-record.ts


/** Gives a policy's tiers their prefix and their earlier time zones, and works out the record that it leaves. */
function applyRecord({ tiers, leftOut }, record, run) {
    const { source, former, now, prefix = record?.prefix ?? '', zone = record?.zone ?? 'UTC' } = run;
    const own = [...tiers, ...leftOut];
    const recorded = record?.tiers ?? [];
    const stays = isPartOf(recorded, own, run) ? recorded : [];
    const all = [...new Map([...stays, ...own].map((tier) => [tier.name, tier])).values()];
    const withPrefix = prefixer(all, source, prefix);
    const erasOf = (branch) => erasWith(record?.sampledIn.get(branch), zone, now);
    const place = (tier) => {
        const placed = withPrefix(tier);
        return { ...placed, earlierZones: erasOf(placed.branch).slice(0, -1) };
    };
    const running = tiers.map(place);
    // A branch that this run leaves out keeps its zones for when it is listed again.
    const sampledIn = new Map([...(record?.sampledIn ?? [])].filter(([branch]) => run.tips.has(branch)));
    for (const { branch } of running)
        sampledIn.set(branch, erasOf(branch));
    const formerly = new Map(record?.formerly);
    if (former !== undefined)
        formerly.set(former, now);
    formerly.delete(source);
    return {
        tiers: running,
        leftOut: leftOut.map(place),
        nextRecord: { tiers: all, prefix, zone, sampledIn, formerly },
    };
}
/** Whether a run rotates some of the recorded tiers, rather than stating a policy that replaces them. */
function isPartOf(recorded, own, { source, isSpeltOut }) {
    const lacks = (isOfKind) => recorded.some(isOfKind) && !own.some(isOfKind);
    return !isSpeltOut || lacks(({ branch }) => branch === source) || lacks(({ branch }) => branch !== source);
}

;// CONCATENATED MODULE: ./src/steps/policy-files.ts










/** Each tier's conf files, from the first of `tips` that has one for it. More than one differ only in case. */
async function findPolicyFiles(session, source, tips) {
    const found = new Map();
    for (const tree of unique(tips.map((tip) => tip.tree))) {
        const confs = (await topLevelOf(session, tree)).filter(({ path }) => /\.conf$/i.test(path));
        for (const name of policyNames(session.options.tiers, source)) {
            const entries = confs.filter(({ path }) => isConfFileOf(name, readablePath(path)));
            if (entries.length > 0 && !found.has(name))
                found.set(name, entries);
        }
    }
    // An application may have a production.conf or a main.conf of its own. Listing the tier says that it is not that.
    const [own, ...twins] = found.get(source) ?? [];
    const isListed = session.options.tiers.some(({ name }) => name.toLowerCase() === source.toLowerCase());
    if (own && twins.length === 0 && isRegularFile(own) && !isListed && !STANDARD_TIERS.includes(source)) {
        const bytes = (await readSmallFiles(session, [own.id])).get(own.id);
        if (!bytes || !isMeantAsPolicy(bytes))
            found.delete(source);
    }
    return found;
}
/** Those of the files that are small enough to be a policy. */
async function readSmallFiles({ scratch, repository }, ids) {
    await repository.fetchBlobs(ids);
    const small = (await objectHeaders(scratch.git, ids)).filter(({ size }) => size <= LIMITS.policyBytes);
    return readObjects(scratch.git, small.map(({ id }) => id));
}
async function readPolicyFiles({ scratch, repository }, found) {
    const wanted = [...found].map(([name, entries]) => {
        const fileName = listOf(entries.map(({ path }) => readablePath(path)));
        const entry = required(entries[0], 'a conf file');
        if (entries.length > 1)
            throw new BadInput(`${fileName} are both the conf file of ${name}. Keep one.`);
        if (!isRegularFile(entry)) {
            throw new BadInput(`${fileName} is a link or a folder. Commit the file itself.`);
        }
        return { name, fileName, id: entry.id };
    });
    const ids = wanted.map(({ id }) => id);
    await repository.fetchBlobs(ids);
    const files = new Map();
    await streamObjects(scratch.git, ids, ({ size }) => {
        const { name, fileName } = required(wanted[files.size], 'a conf file');
        checkPolicySize(fileName, size);
        return collecting((bytes) => files.set(name, { fileName, bytes }));
    });
    return files;
}

;// CONCATENATED MODULE: ./src/steps/policy.ts








/** With `orRecorded`, the recorded tiers stand in where none are given and no conf file is found. */
async function loadPolicy(session, survey, { orRecorded = false } = {}) {
    const { source, tips, refs } = survey;
    const broken = survey.brokenRecords.get(source);
    if (broken !== undefined) {
        throw new Failure(`The record ${RECORDS}${source} cannot be read: ${broken} Upgrade this tool; or delete that ref, and give timezone and prefix again.`);
    }
    const recorded = recordOf(survey)?.tiers ?? [];
    const branches = [...tips.keys()];
    const listed = matchSourceCase(session.options.tiers, source, branches);
    const places = [source, refs.defaultBranch ?? source].map((branch) => tipOf(survey, branch));
    const found = await findPolicyFiles(session, source, places.filter(isDefined));
    // An inline duration replaces the conf file, which then need not even be sound.
    for (const { name, settings } of listed)
        if (settings.keep)
            found.delete(name);
    const files = await readPolicyFiles(session, found);
    const policy = resolvePolicy({ listed, source, branches, files, recorded });
    for (const warning of policy.warnings)
        session.observer.warn(warning);
    return applied(session, survey, orRecorded && policy.tiers.length === 0 ? { ...policy, tiers: recorded } : policy);
}
/** For commands that expire nothing. A broken conf file must not stand between a user and their backups. */
async function loadPolicyIfSound(session, survey) {
    try {
        return await loadPolicy(session, survey, { orRecorded: true });
    }
    catch (error) {
        if (!(error instanceof Failure))
            throw error;
        session.observer.warn(`The policy could not be read, so its branches were guessed. ${error.message}`);
        return applied(session, survey, { tiers: [], leftOut: [], warnings: [] });
    }
}
/** The source's record, under its former name where it was renamed since. */
function recordOf(survey) {
    const { records, source } = survey;
    const former = formerNameOf(survey, source);
    const inherited = former === undefined ? undefined : records.get(former);
    const rename = (name) => (name === former ? source : name);
    if (!inherited)
        return records.get(source);
    return {
        ...inherited,
        tiers: inherited.tiers.map((tier) => ({
            ...tier,
            name: rename(tier.name),
            branch: rename(tier.branch),
            source: rename(tier.source),
        })),
        sampledIn: new Map([...inherited.sampledIn].map(([branch, eras]) => [rename(branch), eras])),
    };
}
function applied({ options }, survey, policy) {
    const record = recordOf(survey);
    const former = formerNameOf(survey, survey.source);
    const given = { prefix: options.prefix, zone: options.timezone?.timezone, now: options.clock.now };
    const isSpeltOut = options.tiers.every(({ settings }) => settings.keep);
    const { nextRecord, ...tiers } = applyRecord(policy, record, { ...given, ...survey, former, isSpeltOut });
    return {
        ...policy,
        ...tiers,
        record,
        nextRecord,
        clock: { now: given.now, calendar: calendarOf(nextRecord.zone) },
    };
}

;// CONCATENATED MODULE: ./src/steps/set-up-files.ts


/** Where hosts read the workflows that run a backup job. */
const CI_FILE = /^\.(github|gitea|forgejo)\/|^\.gitlab-ci\.yml$|^\.gitlab\/ci\//;
const ABOUT_THE_REPOSITORY = /^(readme|licen[cs]e|\.git(ignore|attributes|keep)$)[^/]*$/i;
/** Tells the workflows and the policy, which a broken job leaves in place, from what is backed up. */
function setUpFiles(listed, source) {
    const names = policyNames(listed, source);
    return (path) => CI_FILE.test(path) || (/^[^/]*\.conf$/i.test(path) && isPolicyFile(names, readablePath(path)));
}
/** A README beside the data must not make a backup of empty dumps look full. */
function isAboutTheRepository(path) {
    return ABOUT_THE_REPOSITORY.test(path);
}

;// CONCATENATED MODULE: ./src/repository/records.ts







/** Takes the ids of fetched records, by source. */
async function readRecords(scratch, ids) {
    const contents = await readObjects(scratch.git, [...ids.values()]);
    const found = { records: new Map(), brokenRecords: new Map() };
    for (const [source, id] of ids) {
        try {
            const record = parseRecord(required(contents.get(id), 'a record').toString());
            for (const { zone } of [record, ...[...record.sampledIn.values()].flat()])
                calendarOf(zone);
            found.records.set(source, record);
        }
        catch (error) {
            if (!(error instanceof BadInput))
                throw error;
            found.brokenRecords.set(source, error.message);
        }
    }
    return found;
}
/** The change that stores a record, or undefined where it is there already. Equal records have equal ids. */
function recordChange(scratch, refs, source, record) {
    const to = writeOwnCommit(scratch, { message: writeRecord(source, record), time: 1 });
    const from = refs.ids.get(RECORDS + source);
    return from === to ? undefined : { ref: RECORDS + source, from, to };
}

;// CONCATENATED MODULE: ./src/steps/source.ts








const PRODUCTION = 'production';
const LONG_IDLE = 2 * 86_400;
/** The branch on which new backups land, for the commands that make or fold them. */
async function chooseSource(session, branches, defaultBranch) {
    const { source } = session.options;
    const names = [...branches.tips.keys()];
    if (source !== undefined) {
        if (branches.tips.has(source))
            return source;
        throw new BadInput(`source: ${session.repository.label} has no branch ${source}.${didYouMean(source, names)}`);
    }
    if (names.length === 0) {
        throw new Failure(`${session.repository.label} is empty. Store a first backup, with snapshot or git push.`);
    }
    if (await isProductionTheSource(session, branches))
        return PRODUCTION;
    // A mirror's HEAD often names a branch that was never made, or whichever was pushed first.
    const origins = unique(names.map((name) => upstreamOf(branches, name)));
    const usual = usualBranch(branches, defaultBranch);
    const chosen = usual === undefined ? origins.find(() => origins.length === 1) : upstreamOf(branches, usual);
    if (chosen !== undefined)
        return chosen;
    throw new BadInput(`${session.repository.label} has no default branch. Give source one of ${listOf(origins)}.`);
}
/** The source of the set that a command is to read. Where the repository has several, it asks rather than guesses. */
async function chooseSet(session, shelf, defaultBranch) {
    const { options, observer, repository } = session;
    const follow = (name, named) => {
        const current = currentNameOf(shelf, name, { named });
        if (current !== name) {
            observer.notice(`The backups of ${name} go on as ${current}, so that is the source.`);
        }
        else if (!shelf.tips.has(name)) {
            observer.warn(`There is no branch ${name} any more, so only its tiers were read.`);
        }
        return current;
    };
    if (options.source !== undefined) {
        const { source } = options;
        const isKnown = shelf.tips.has(source) ||
            currentNameOf(shelf, source) !== source ||
            tiersFedFrom(shelf, source).length > 0;
        return isKnown ? follow(source, true) : chooseSource(session, shelf, defaultBranch);
    }
    if (await isProductionTheSource(session, shelf))
        return follow(PRODUCTION, true);
    const sources = sourcesOf(shelf);
    const usual = usualBranch(shelf, defaultBranch);
    if (usual !== undefined && (isSource(shelf, usual) || options.tiers.some(({ name }) => name === usual))) {
        const source = follow(originOf(shelf, usual), false);
        mentionOtherSets(observer, shelf, source, sources);
        return source;
    }
    const [only, ...more] = sources;
    if (more.length > 0) {
        throw new BadInput(`${repository.label} holds the backups of several sources: ${listOf(sources, 20)}. Give source one of them.`);
    }
    // Backups made on a tier itself belong to the branch that has their policy.
    const isOwnTier = only !== undefined && STANDARD_TIERS.includes(only) && !shelf.records.has(only);
    return only === undefined || (isOwnTier && usual !== undefined)
        ? chooseSource(session, shelf, defaultBranch)
        : follow(only, false);
}
function mentionOtherSets(observer, shelf, source, sources) {
    const others = sources.filter((other) => other !== source && !STANDARD_TIERS.includes(other));
    if (others.length === 0)
        return;
    const timeOf = (branch) => tipOf(shelf, branch)?.time ?? 0;
    const remark = `These are the backups of ${source}. For those of ${listOf(others)}, give source.`;
    if (others.some((other) => timeOf(other) > timeOf(source) + LONG_IDLE)) {
        observer.warn(`${remark} They are newer.`);
    }
    else
        observer.notice(remark);
}
function usualBranch({ tips }, defaultBranch) {
    return [defaultBranch, 'main', 'master'].filter(isDefined).find((name) => tips.has(name));
}
async function isProductionTheSource(session, { graph, tips }) {
    const line = firstParentLine(graph, tips.get(PRODUCTION));
    if (line.some(({ copiedFrom }) => copiedFrom !== undefined && copiedFrom !== PRODUCTION))
        return false;
    return (await findPolicyFiles(session, PRODUCTION, line.slice(0, 1))).size > 0;
}
/** The branch itself, or where it is a fed tier, the branch that its backups come from. Tips alone tell. */
function upstreamOf(branches, branch, seen = []) {
    const from = branches.graph.get(branches.tips.get(branch) ?? '')?.copiedFrom;
    const isFed = from !== undefined && branches.tips.has(from) && !seen.includes(from);
    return isFed ? upstreamOf(branches, from, [...seen, branch]) : branch;
}

;// CONCATENATED MODULE: ./src/steps/survey.ts









/** With `tipsOnly`, it reads no history and no tag. */
async function readRefs(session, repository, refs, tipsOnly = false) {
    const { scratch, graph } = session;
    const visible = [...refs.ids].filter(([ref]) => (tipsOnly ? ref.startsWith(BRANCHES) : !isHidden(ref)));
    const targets = new Map(visible.map(([ref, id]) => [ref, refs.peeled.get(ref) ?? id]));
    const unread = visible.filter(([ref]) => !graph.has(targets.get(ref) ?? '')).map(([, id]) => id);
    const recordIds = tipsOnly ? new Map() : refsUnder(refs.ids, RECORDS);
    await repository.fetchCommits([...unread, ...recordIds.values()], { depth: tipsOnly ? 1 : undefined });
    const [, records] = await Promise.all([
        extendGraph(scratch.git, graph, unread, { tipsOnly }),
        readRecords(scratch, recordIds),
    ]);
    const pins = new Map();
    for (const [name, id] of refsUnder(targets, TAGS)) {
        const commit = graph.get(id);
        if (commit?.pin !== undefined)
            pins.set(name, commit);
    }
    return { graph, refs, targets, pins, tips: refsUnder(refs.ids, BRANCHES), ...records };
}
async function readShelf(session) {
    const { repository, observer } = session;
    observer.progress(`Reading ${repository.label}`);
    return readRefs(session, repository, await repository.listRefs());
}
/** For a rotation, and for whatever follows it. */
async function takeSurvey(session) {
    const shelf = await readShelf(session);
    return { ...shelf, source: await chooseSource(session, shelf, shelf.refs.defaultBranch) };
}
/** For the commands that look backups up. */
async function surveySet(session) {
    const own = await readShelf(session);
    const { remote, tips: tracked } = remoteTrackingBranches(own);
    const shelf = { ...own, tips: new Map([...tracked, ...own.tips]) };
    const source = await chooseSet(session, shelf, own.refs.defaultBranch);
    if (remote === undefined)
        return { ...shelf, source };
    const branches = [
        source,
        ...tiersFedFrom(shelf, source),
        ...STANDARD_TIERS.filter((name) => shelf.tips.has(name)),
    ];
    const borrowed = unique(branches).filter((name) => !own.tips.has(name));
    const isBehind = (tipOf({ ...own, tips: tracked }, source)?.time ?? 0) > (tipOf(shelf, source)?.time ?? 0);
    if (isBehind) {
        session.observer.warn(`${remote}/${source} has later backups than ${source}. To read those, add --remote ${remote}.`);
    }
    else if (borrowed.length > 0) {
        session.observer.notice(`${listOf(borrowed)}: read as last fetched from ${remote}. For what is there now, add --remote ${remote}.`);
    }
    else if (branches.length === 1 && branchHistory(shelf, source).backups.some(({ folded }) => folded)) {
        session.observer.notice(`This clone has no tier. If ${remote} has some, add --remote ${remote}.`);
    }
    return { ...shelf, source };
}
/** A fresh clone has the tiers only in this form. */
function remoteTrackingBranches({ targets }) {
    const remotes = unique([...refsUnder(targets, 'refs/remotes/').keys()].map((name) => name.split('/')[0]));
    const remote = remotes.includes('origin') || remotes.length > 1 ? 'origin' : remotes[0];
    return { remote, tips: refsUnder(targets, `refs/remotes/${remote ?? ''}/`) };
}

;// CONCATENATED MODULE: ./src/steps/catalog.ts











/** The backups of the surveyed set. */
async function catalogOf(session, survey, policy) {
    const branches = branchesOfSet(survey, survey.source, policy);
    const policyOnly = await holdsOnlyPolicy(session, survey, policy, branches);
    return buildCatalog(survey, branches, backupIds(policyOnly ? branchHistory(survey, survey.source).backups : []));
}
async function readCatalog(session) {
    const survey = await untilSettled(session, () => surveySet(session));
    return { survey, catalog: await catalogOf(session, survey, await loadPolicyIfSound(session, survey)) };
}
function chooseAndTell({ observer, options }, catalog, at) {
    const choice = chooseBackup(catalog, at, options.clock);
    if (choice.caveat !== undefined)
        observer.warn(choice.caveat);
    return choice;
}
/** As `production` does where the backups are committed on `daily`: it has the conf files, and perhaps a script. */
async function holdsOnlyPolicy(session, survey, policy, branches) {
    const { source } = survey;
    const sourceHistory = branchHistory(survey, source);
    const sourceTip = sourceHistory.backups.at(-1);
    const tiers = branches.filter((branch) => branch !== source);
    if (!sourceTip || sourceTip.snapshot || tiers.length === 0)
        return false;
    const isSetUp = setUpFiles(session.options.tiers, source);
    for (const branch of tiers) {
        const history = branchHistory(survey, branch);
        const stated = [...policy.tiers, ...policy.leftOut].filter((tier) => tier.branch === branch).slice(0, 1);
        const layout = layoutOf({ branch, tiers: stated, history, source, sourceHistory });
        if (layout?.kind === 'fed') {
            if (layout.from === source && feederOf(survey, branch) === source)
                return false;
            continue;
        }
        const anchor = anchorOf(history, sourceHistory);
        const shared = await topLevelOf(session, (anchor ?? sourceTip).tree);
        if (!anchor && !shared.some(({ path }) => isSetUp(path)))
            return false;
        // What the tier's backups change is data, and the source has some of it.
        const latest = await topLevelOf(session, required(history.backups.at(-1), 'a tip').tree);
        const isData = ({ path, id }) => !isSetUp(path) &&
            !isSetUp(`${path}/`) &&
            latest.some((other) => other.path === path && other.id !== id);
        if (shared.some(isData))
            return false;
    }
    const onSource = backupIds(sourceHistory.backups);
    const makesBackups = (branch) => branchHistory(survey, branch).backups.some((commit) => !isCopy(commit) && !onSource.has(commit.backupId));
    return tiers.some(makesBackups);
}

;// CONCATENATED MODULE: ./src/content/layout.ts


/** Where split and encrypted files lie in a tree. */
const OWN_FOLDER = '.backup-rotator';
const PARTS = '.parts';
const ENCRYPTED = '.age';
const MANIFEST = `${OWN_FOLDER}/manifest.json`;
const ENCRYPTED_MANIFEST = MANIFEST + ENCRYPTED;
const PART = /\.parts\/[0-9a-f]{13}(\.age)?$/;
/** A part without a name is the only one of an encrypted file. */
function placeOfPart(file, name, encrypted) {
    return (name === undefined ? file : `${file}${PARTS}/${name}`) + (encrypted ? ENCRYPTED : '');
}
/** For a path that is named as a part, the file that it would belong to. */
function fileOfPart(path) {
    const part = PART.exec(path);
    return part ? path.slice(0, part.index) : undefined;
}
/** The user's name for a path in a tree that has a manifest, as far as it shows without reading that. */
function fileAt(path, encrypted) {
    return (fileOfPart(path) ?? (encrypted && path.endsWith(ENCRYPTED) ? path.slice(0, -ENCRYPTED.length) : path));
}
function isInOwnFolder(path) {
    return path.startsWith(`${OWN_FOLDER}/`);
}
/** A path that another one has too, or needs as a folder. */
function findClash(files, folders = []) {
    const taken = new Set();
    for (const path of files) {
        if (taken.has(path))
            return path;
        taken.add(path);
    }
    const parents = files.map((path) => path.slice(0, Math.max(0, path.lastIndexOf('/'))));
    return unique([...parents, ...folders])
        .flatMap(pathAndFolders)
        .find((folder) => taken.has(folder));
}

;// CONCATENATED MODULE: ./src/content/manifest.ts






const FORMAT = 'git-backup-rotator manifest';
const manifest_VERSION = 1;
const TYPES = { file: MODE.file, executable: MODE.executable, symlink: MODE.symlink };
const SHA256 = /^[0-9a-f]{64}$/;
const LEADS_OUT = /(^|\/)(\.{0,2}|\.git)(\/|$)|\0/i;
/** Says what is wrong with a manifest, as the end of a sentence about it. */
class BadManifest extends Error {
}
/** A line for each part and each path, so that a night's changes are a small delta. */
function writeManifest({ recipients, files, metadata }) {
    const list = (items) => `[${items.map((item) => `\n${item}`).join()}]`;
    const fileLines = files.map(({ path, mode, size, sha256, parts }) => {
        const type = Object.entries(TYPES).find(([, known]) => known === mode)?.[0];
        const partLines = parts.map(({ name, size, id, sha256, cut }) => JSON.stringify({ name, size, id, sha256, cut }));
        return `${JSON.stringify({ ...writePath(path), type, size, sha256 }).slice(0, -1)},"parts":${list(partLines)}}`;
    });
    const metadataLines = metadata.map(({ path, isFolder, permissions, uid, gid, modified }) => JSON.stringify({
        ...writePath(path),
        folder: isFolder,
        mode: permissions.toString(8),
        uid,
        gid,
        modified,
    }));
    const head = JSON.stringify({ format: FORMAT, version: manifest_VERSION, recipients }).slice(0, -1);
    return Buffer.from(`${head},\n"files":${list(fileLines)},\n"metadata":${list(metadataLines)}}\n`);
}
function writePath(path) {
    const bytes = Buffer.from(path, 'latin1');
    return (0,external_node_buffer_.isUtf8)(bytes) ? { path: bytes.toString() } : { pathInHex: bytes.toString('hex') };
}
/** Whoever may push can write a manifest, so nothing in it is taken on trust. */
function parseManifest(bytes) {
    const top = new Fields(parseJson(bytes));
    const version = top.whole('version');
    if (version > manifest_VERSION) {
        throw new BadManifest(`has version ${version}, which is newer than this release. Upgrade this tool`);
    }
    if (version !== manifest_VERSION)
        throw malformed('version');
    const manifest = {
        recipients: top.list('recipients').map((item) => new Fields({ item }).text('item', /^age1\w+$/)),
        files: top.list('files').map((item) => parseFile(new Fields(item))),
        metadata: top.list('metadata').map((item) => parseMetadata(new Fields(item))),
    };
    const clash = findClash(manifest.files.map(({ path }) => path), manifest.metadata.filter(({ isFolder }) => isFolder).map(({ path }) => path));
    if (clash !== undefined)
        throw new BadManifest(`has two things named ${quotePath(clash)}`);
    return manifest;
}
function parseJson(bytes) {
    try {
        return JSON.parse(bytes.toString());
    }
    catch {
        throw new BadManifest('is not JSON');
    }
}
function parseFile(fields) {
    const path = checkPath(fields.path());
    const mode = TYPES[fields.text('type', /^(file|executable|symlink)$/)];
    const size = fields.whole('size', mode === MODE.symlink ? LIMITS.linkBytes : undefined);
    const parts = fields.list('parts').map((item) => parsePart(new Fields(item)));
    const names = parts.map(({ name }) => name ?? '');
    const isInOrder = names.length === 1 || names.every((name, index) => name > (names[index - 1] ?? ''));
    if (parts.length === 0 || !isInOrder || sumOf(parts, (part) => part.size) !== size) {
        throw new BadManifest(`lists parts that do not make up ${quotePath(path)}`);
    }
    return { path, mode, size, sha256: fields.text('sha256', SHA256), parts };
}
function parsePart(fields) {
    return {
        name: fields.optionalText('name', /^[0-9a-f]{13}$/),
        size: fields.whole('size'),
        id: fields.text('id', /^([0-9a-f]{40}|[0-9a-f]{64})$/),
        sha256: fields.optionalText('sha256', SHA256),
        cut: fields.optionalText('cut', /^[0-9a-f]{8}$/),
    };
}
function parseMetadata(fields) {
    const [path, isFolder, modified] = [fields.path(), fields.get('folder'), fields.get('modified')];
    if (typeof isFolder !== 'boolean')
        throw malformed('folder');
    if (typeof modified !== 'number' || Math.abs(modified) > 1e12)
        throw malformed('modified');
    return {
        path: path === '' && isFolder ? path : checkPath(path),
        isFolder,
        permissions: parseInt(fields.text('mode', /^[0-7]{1,4}$/), 8),
        uid: fields.whole('uid', 2 ** 32 - 1),
        gid: fields.whole('gid', 2 ** 32 - 1),
        modified,
    };
}
function checkPath(path) {
    if (!LEADS_OUT.test(path))
        return path;
    throw new BadManifest(`has the path ${quotePath(path)}, which could lead out of the folder`);
}
function malformed(field) {
    return new BadManifest(`has a missing or malformed "${field}"`);
}
class Fields {
    value;
    constructor(value) {
        this.value = value;
    }
    get(name) {
        return property(this.value, name);
    }
    text(name, form) {
        const value = this.get(name);
        if (typeof value !== 'string' || !form.test(value))
            throw malformed(name);
        return value;
    }
    optionalText(name, form) {
        return this.get(name) === undefined ? undefined : this.text(name, form);
    }
    whole(name, most = Number.MAX_SAFE_INTEGER) {
        const value = this.get(name);
        if (typeof value !== 'number' || !Number.isInteger(value) || value < 0 || value > most) {
            throw malformed(name);
        }
        return value;
    }
    list(name) {
        const value = this.get(name);
        if (!Array.isArray(value))
            throw malformed(name);
        return value;
    }
    path() {
        const hex = this.optionalText('pathInHex', /^[0-9a-f]{2,32768}$/);
        return hex === undefined
            ? rawPath(this.text('path', /^[^]{0,16384}$/))
            : Buffer.from(hex, 'hex').toString('latin1');
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./node_modules/crc-32/crc32.js
var crc32 = __nccwpck_require__(4891);
var crc32_default = /*#__PURE__*/__nccwpck_require__.n(crc32);
;// CONCATENATED MODULE: ./src/git/pack-writer.ts








const HEADER_BYTES = 12;
const BLOB = 3;
/** Below this, a trip to the thread pool costs more than the work. */
const WORTH_A_THREAD = 32 * 1024;
const LARGE_OFFSET = 2 ** 31;
const deflateAside = (0,external_node_util_.promisify)(external_node_zlib_.deflate);
/** zlib works in steps of `chunkSize`, and returns to the main thread after each. */
function inOneStep(level, bytes) {
    return { level, chunkSize: bytes + (bytes >> 10) + 128 };
}
/**
 * Adds blobs to the scratch repository as one pack. Unlike fast-import, it compresses on all cores, hashes
 * only once, and passes over what the remote has. A push sends the compressed bytes as they are.
 */
class PackWriter {
    scratch;
    known;
    path;
    descriptor;
    begun = new Set();
    written = [];
    end = HEADER_BYTES;
    constructor(scratch, 
    /** Blobs that the remote has. */
    known) {
        this.scratch = scratch;
        this.known = known;
        this.path = scratch.newPath();
        this.descriptor = (0,external_node_fs_namespaceObject.openSync)(this.path, 'wx');
    }
    has(id) {
        return this.known.has(id) || this.begun.has(id);
    }
    /** `content` must stay as it is until this is done. */
    async add(id, content, level) {
        if (this.has(id))
            return;
        this.begun.add(id);
        const options = inOneStep(level, content.length);
        const isQuick = content.length < WORTH_A_THREAD || level === 0;
        const deflated = isQuick ? (0,external_node_zlib_.deflateSync)(content, options) : await deflateAside(content, options);
        const offset = this.end;
        this.written.push({
            id,
            offset,
            crc: this.append(deflated, this.append(entryHeader(content.length), 0)),
        });
    }
    /** For a blob too large to hold. Nothing else may be added meanwhile. */
    async addStream(size, chunks, level) {
        const [offset, hash] = [this.end, this.scratch.startHash('blob', size)];
        let crc = this.append(entryHeader(size), 0);
        let isKept = false;
        try {
            await (0,promises_namespaceObject.pipeline)(hashing(chunks, hash), (0,external_node_zlib_.createDeflate)({ level, chunkSize: 2 ** 20 }), async (deflated) => {
                for await (const piece of deflated)
                    crc = this.append(piece, crc);
            });
            const id = hash.digest('hex');
            isKept = !this.has(id);
            if (isKept)
                this.written.push({ id, offset, crc });
            this.begun.add(id);
            return id;
        }
        finally {
            if (!isKept)
                this.end = offset;
        }
    }
    /** Makes the blobs readable for git. */
    finish() {
        const header = Buffer.concat([Buffer.from('PACK'), numbers([2, this.written.length])]);
        const index = this.index();
        // Git only compares this with the copy in the index, and the pack never leaves the scratch repository.
        const checksum = (0,external_node_crypto_.createHash)(this.scratch.format).update(index).digest();
        this.append(checksum, 0);
        (0,external_node_fs_namespaceObject.ftruncateSync)(this.descriptor, this.end);
        (0,external_node_fs_namespaceObject.writeSync)(this.descriptor, header, 0, HEADER_BYTES, 0);
        (0,external_node_fs_namespaceObject.closeSync)(this.descriptor);
        if (this.written.length === 0)
            return;
        const base = (0,external_node_path_namespaceObject.join)(this.scratch.gitDir, 'objects', 'pack', `pack-${checksum.toString('hex')}`);
        const indexChecksum = (0,external_node_crypto_.createHash)(this.scratch.format).update(index).update(checksum).digest();
        (0,external_node_fs_namespaceObject.renameSync)(this.path, `${base}.pack`);
        (0,external_node_fs_namespaceObject.writeFileSync)(`${base}.idx`, Buffer.concat([index, checksum, indexChecksum]));
    }
    append(bytes, crc) {
        for (let done = 0; done < bytes.length;) {
            done += (0,external_node_fs_namespaceObject.writeSync)(this.descriptor, bytes, done, bytes.length - done, this.end + done);
        }
        this.end += bytes.length;
        return crc32_default().buf(bytes, crc);
    }
    /** Version 2 of git's pack index, without the checksums at its end. */
    index() {
        const sorted = this.written.toSorted((a, b) => (a.id < b.id ? -1 : 1));
        const byFirstByte = groupBy(sorted, ({ id }) => parseInt(id.slice(0, 2), 16));
        let total = 0;
        const fanOut = Array.from({ length: 256 }, (_, byte) => (total += byFirstByte.get(byte)?.length ?? 0));
        const large = [];
        const offsets = sorted.map(({ offset }) => offset < LARGE_OFFSET ? offset : LARGE_OFFSET + large.push(offset) - 1);
        return Buffer.concat([
            numbers([0xff744f63, 2, ...fanOut]),
            Buffer.from(sorted.map(({ id }) => id).join(''), 'hex'),
            numbers(sorted.map(({ crc }) => crc)),
            numbers(offsets),
            numbers(large.flatMap((offset) => [Math.floor(offset / 2 ** 32), offset])),
        ]);
    }
}
function* hashing(chunks, hash) {
    for (const chunk of chunks) {
        hash.update(chunk);
        yield chunk;
    }
}
/** The low 32 bits of each, big-endian. */
function numbers(values) {
    const bytes = Buffer.allocUnsafe(values.length * 4);
    values.forEach((value, index) => bytes.writeUInt32BE(value >>> 0, index * 4));
    return bytes;
}
/** The type and four bits of the size, then seven bits a byte. A high bit says that more follow. */
function entryHeader(size) {
    const bytes = [(BLOB << 4) | (size % 16)];
    for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128))
        bytes.push(rest % 128);
    return Buffer.from(bytes.map((byte, index) => (index < bytes.length - 1 ? byte | 0x80 : byte)));
}

;// CONCATENATED MODULE: ./src/content/sealing.ts






// Encrypted content is gzip inside age, so that `age -d | gunzip` reads it.
/** A host cannot compress it further, so a little more effort than for plain parts pays. */
const LEVEL = 3;
const [gzipAside, gunzipAside] = [(0,external_node_util_.promisify)(external_node_zlib_.gzip), (0,external_node_util_.promisify)(external_node_zlib_.gunzip)];
async function seal(keys, plain) {
    return keys.encrypt(await gzipAside(plain, inOneStep(LEVEL, plain.length)));
}
/** Fails where there are more than `most` bytes in it. */
async function unseal(keys, sealed, most) {
    const chunkSize = Math.min(most, 4 * 2 ** 20) + 64;
    return gunzipAside(await keys.decrypt(sealed), { maxOutputLength: Math.max(1, most), chunkSize });
}
async function sealToFile(keys, plain, path) {
    const compress = (0,external_node_zlib_.createGzip)({ level: LEVEL, chunkSize: 2 ** 18 });
    await (0,promises_namespaceObject.pipeline)(plain, compress, (zipped) => keys.encryptStream(zipped), (0,external_node_fs_namespaceObject.createWriteStream)(path));
}
async function unsealStream(keys, sealed, write) {
    await (0,promises_namespaceObject.pipeline)(keys.decryptStream(sealed), (0,external_node_zlib_.createGunzip)({ chunkSize: 2 ** 18 }), async (plain) => {
        for await (const chunk of plain)
            write(chunk);
    });
}
function isOverSize(error) {
    return errorCode(error) === 'ERR_BUFFER_TOO_LARGE';
}

;// CONCATENATED MODULE: ./src/content/contents.ts











/** A backup is encrypted, and no key that was given opens it. */
class Locked extends Failure {
}
/** A snapshot says in its trailers whether it wrote a manifest. If it did not, such a file is the user's own. */
function isKnownToBePlain({ snapshot }) {
    return snapshot?.bytes !== undefined && !snapshot.holdings;
}
function findManifest(backup, entries) {
    if (isKnownToBePlain(backup))
        return undefined;
    return entries.findLast(({ path }) => path === MANIFEST || path === ENCRYPTED_MANIFEST);
}
function isEncrypted(backup, entries) {
    return findManifest(backup, entries)?.path === ENCRYPTED_MANIFEST;
}
/** The user's files as far as the tree alone tells. A packed file's `id` is made of those of its parts. */
function filesInTree(backup, entries) {
    if (!findManifest(backup, entries))
        return [...entries];
    const encrypted = isEncrypted(backup, entries);
    const own = entries.filter(({ path }) => !isInOwnFolder(path)).sort(byPath);
    return [...groupBy(own, ({ path }) => fileAt(path, encrypted))].map(([path, parts]) => ({
        path,
        mode: parts[0]?.mode ?? MODE.file,
        id: parts.map(({ id }) => id).join(),
    }));
}
/** The user's files, from a backup's tree and its manifest. `title` names the backup in errors. */
async function readContents(store, { backup, entries, title }, keys) {
    const entry = findManifest(backup, entries);
    const hasParts = !isKnownToBePlain(backup) && entries.some(({ path }) => fileOfPart(path) !== undefined);
    try {
        if (!entry && (backup.snapshot?.holdings ?? hasParts))
            throw new BadManifest('is missing');
        const bytes = entry && (await readManifestBytes(store, entry, keys, title));
        // With plain git, or an earlier release, a user may have stored a file of that name.
        const isOurs = backup.snapshot?.holdings !== undefined || hasParts || entry?.path === ENCRYPTED_MANIFEST;
        if (!bytes || !(isOurs || bytes.includes(FORMAT)))
            return { files: [...entries], manifest: undefined };
        const manifest = parseManifest(bytes);
        return { files: joinParts(backup, entries, manifest), manifest };
    }
    catch (error) {
        if (!(error instanceof BadManifest))
            throw error;
        throw new Failure(`The manifest of ${title} ${error.message}. Another backup, or a mirror, may serve.`);
    }
}
/** A catch for `readContents` that lets the run go on where the backup is locked or damaged, but not where the host fails. */
function whereUnreadable(tell) {
    return (error) => {
        if (!(error instanceof Failure) || error instanceof RemoteFault)
            throw error;
        tell(error);
    };
}
async function readManifestBytes({ scratch, repository }, { path, id }, keys, title) {
    const encrypted = path === ENCRYPTED_MANIFEST;
    if (encrypted && !keys) {
        throw new Locked(`The ${title} is encrypted. Give its key, as key or in BACKUP_ROTATOR_KEY on the command line.`);
    }
    await repository.fetchBlobs([id]);
    const tooLarge = new BadManifest(`is over ${byteSize(LIMITS.manifestBytes)}`);
    let bytes = Buffer.alloc(0);
    await streamObjects(scratch.git, [id], ({ size }) => {
        if (size > LIMITS.manifestBytes)
            throw tooLarge;
        return collecting((content) => (bytes = content));
    });
    if (!encrypted || !keys)
        return bytes;
    return unseal(keys, bytes, LIMITS.manifestBytes).catch((error) => {
        if (!isWrongKey(error)) {
            throw isOverSize(error) ? tooLarge : new BadManifest(`is damaged (${messageOf(error)})`);
        }
        throw new Locked(`The key is wrong for ${title}. Give a key that it was encrypted for; key may hold several.`);
    });
}
function joinParts(backup, entries, manifest) {
    const encrypted = isEncrypted(backup, entries);
    const rest = new Map(entries.map((entry) => [entry.path, entry]));
    for (const path of [MANIFEST, ENCRYPTED_MANIFEST])
        rest.delete(path);
    const packed = manifest.files.map((file) => {
        let damage;
        for (const [index, { name, id }] of file.parts.entries()) {
            const place = placeOfPart(file.path, name, encrypted);
            const found = rest.get(place)?.id;
            if (found !== id) {
                damage ??= `part ${index + 1} of ${file.parts.length} is ${found ? 'not the one that the manifest names' : 'missing'}`;
            }
            rest.delete(place);
        }
        return { path: file.path, mode: file.mode, id: file.sha256, packed: { ...file, encrypted }, damage };
    });
    // Of two files with one name, a snapshot's own counts before what it carried over, and a later commit's before both.
    const inOrder = backup.snapshot ? [...rest.values(), ...packed] : [...packed, ...rest.values()];
    return [...new Map(inOrder.map((file) => [file.path, file])).values()].sort(byPath);
}
function blobsOf({ id, packed }) {
    return packed ? packed.parts.map((part) => part.id) : [id];
}

;// CONCATENATED MODULE: ./src/steps/file-history.ts





/** What happens to some files from each backup to the next. It reads trees and manifests, and no file. */
async function traceFiles(session, { entries }, selection, keys) {
    const steps = await treeSteps(session, entries, selection);
    const manifests = steps.flatMap(({ changes }) => changes.some(isOutsideOwnFolder)
        ? changes.filter(({ path }) => path === MANIFEST || (keys && path === ENCRYPTED_MANIFEST))
        : []);
    await session.repository.fetchBlobs(manifests.map(({ after }) => after).filter(isDefined));
    const inTree = new Map();
    let before = new Map();
    const versions = [];
    for (const { entry, changes } of steps) {
        for (const { path, after } of changes) {
            if (after === undefined)
                inTree.delete(path);
            else
                inTree.set(path, { path, id: after, mode: MODE.file });
        }
        const mayDiffer = changes.some(isOutsideOwnFolder) || selection.has(MANIFEST);
        const now = mayDiffer
            ? await versionsIn(session, entry.backup, [...inTree.values()], selection, keys)
            : before;
        versions.push({ entry, changes: mayDiffer ? differences(before, now) : [], holdsAny: now.size > 0 });
        before = now;
    }
    return versions;
}
function isOutsideOwnFolder({ path }) {
    return !isInOwnFolder(path);
}
async function treeSteps({ scratch }, entries, selection) {
    const steps = [];
    let changes = [];
    await walkTrees(scratch, entries.map(({ backup }) => backup.tree), {
        onChange: (change) => {
            const { path } = change;
            if (isInOwnFolder(path) || selection.has(path) || selection.has(fileAt(path, true))) {
                changes.push(change);
            }
        },
        onTree: () => {
            steps.push({ entry: required(entries[steps.length], 'a backup'), changes });
            changes = [];
        },
    });
    return steps;
}
async function versionsIn(session, backup, entries, selection, keys) {
    const files = filesInTree(backup, entries).filter(({ path }) => selection.has(path));
    const byTreeAlone = whereUnreadable((error) => {
        if (error instanceof Locked) {
            session.observer.notice('Where no key opens a backup, a change of key shows as a change of its files.');
        }
        else
            session.observer.warn(error.message);
    });
    const title = `backup ${nameOf(backup, session.options.clock)}`;
    const contents = files.length > 0 && findManifest(backup, entries)
        ? await readContents(session, { backup, entries, title }, keys).catch(byTreeAlone)
        : undefined;
    const hashes = new Map(contents?.files.map(({ path, packed }) => [path, packed?.sha256]));
    return new Map(files.map(({ path, id }) => [path, { blobs: id, sha256: hashes.get(path) }]));
}
function differences(before, now) {
    return unique([...before.keys(), ...now.keys()])
        .sort()
        .flatMap((path) => {
        const [old, current] = [before.get(path), now.get(path)];
        const isSame = old?.blobs === current?.blobs || (old?.sha256 !== undefined && old.sha256 === current?.sha256);
        return isSame
            ? []
            : [{ path: readablePath(path), change: old ? (current ? 'changed' : 'removed') : 'added' }];
    });
}

;// CONCATENATED MODULE: ./src/commands/list.ts






async function list(session) {
    const { survey, catalog } = await readCatalog(session);
    const { histories, entries } = catalog;
    return {
        command: 'list',
        source: survey.source,
        tiers: [...histories.keys()],
        backups: session.options.files.length > 0 ? await listChanges(session, catalog) : entries.map(summariseEntry),
    };
}
async function listChanges(session, catalog) {
    const { files, key } = session.options;
    const selection = new Selection(files);
    const versions = await traceFiles(session, catalog, selection, await Keyring.loadIfGiven(key));
    const seen = versions.flatMap(({ changes }) => changes.map(({ path }) => ({ path: rawPath(path) })));
    for (const name of selection.missingFrom(seen)) {
        session.observer.warn(`No backup that is kept has ${quotePath(name)}. Give its path from the top of the backup.`);
    }
    return versions
        .filter(({ changes }) => changes.length > 0)
        .map(({ entry, changes }) => ({ ...summariseEntry(entry), changes }));
}

;// CONCATENATED MODULE: ./src/repository/lfs.ts







const POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;
const LONGEST_POINTER = 1024;
const OBJECTS_PER_PUSH = 200;
/** The pointers among some fetched objects, by object id. */
async function findPointers(git, ids) {
    const headers = await objectHeaders(git, ids);
    const small = headers
        .filter(({ type, size }) => type === 'blob' && size <= LONGEST_POINTER)
        .map(({ id }) => id);
    const pointers = new Map();
    for (const [id, text] of await readObjects(git, small)) {
        const [, oid, size] = POINTER.exec(text.toString('latin1')) ?? [];
        if (oid !== undefined)
            pointers.set(id, { oid, size: Number(size), text });
    }
    return pointers;
}
/** Whether the attributes in these trees hand files to Git LFS. If not, a pointer in them is just a file. */
async function tracksLfs(git, repository, trees) {
    const ids = new Set();
    for (const tree of new Set(trees)) {
        for (const entry of await listTree(git, tree, { recursive: true })) {
            if (isRegularFile(entry) && /(^|\/)\.gitattributes$/.test(entry.path))
                ids.add(entry.id);
        }
    }
    await repository.fetchBlobs([...ids]);
    return [...(await readObjects(git, [...ids])).values()].some((text) => text.includes('filter=lfs'));
}
/** Streams the real content, which git-lfs also stores. Settings can make it answer with the pointer, hence the hash. */
async function downloadLfsObject(repository, pointer, write = () => undefined) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const git = withCredentialHelpers(await repository.lfsGit()).with({
        config: [
            ['lfs.fetchInclude', ''],
            ['lfs.fetchExclude', ''],
            ['lfs.skipDownloadErrors', 'false'],
        ],
    });
    const { status, stderr } = await git.attempt(['lfs', 'smudge'], {
        input: pointer.text,
        onOutput: (chunk) => {
            hash.update(chunk);
            write(chunk);
        },
    });
    if (status !== 0)
        throw lfsFailure(`git-lfs could not get it from ${repository.label}`, stderr);
    if (hash.digest('hex') !== pointer.oid) {
        throw lfsFailure('what git-lfs returned has the wrong hash', stderr);
    }
}
async function copyLfsObjects(from, to, pointers) {
    for (const pointer of pointers)
        await downloadLfsObject(from, pointer);
    const git = withCredentialHelpers(to.git).with({
        config: [
            ['lfs.storage', from.lfsStorage],
            ['lfs.locksVerify', 'false'],
            ['lfs.allowIncompletePush', 'false'],
        ],
    });
    for (const batch of chunks(pointers, OBJECTS_PER_PUSH)) {
        const { status, stderr } = await git.attempt(['lfs', 'push', '--object-id', to.pushName, ...batch.map(({ oid }) => oid)], {});
        if (status !== 0)
            throw lfsFailure(`git-lfs could not send it to ${to.label}`, stderr);
    }
}
function lfsFailure(cause, stderr) {
    return new Failure(stderr.includes('is not a git command')
        ? 'Content is stored in Git LFS, and git-lfs is not installed. Install it and run again.'
        : `Content is stored in Git LFS, and ${cause}${inGitsWords(stderr)}`);
}

;// CONCATENATED MODULE: ./src/plan/feed.ts




/** A fed tier's history: what it holds, followed by the backups of its upstream that are new to it. */
function feed(held, upstream, now) {
    const newest = held.at(-1);
    if (!newest)
        return upstream.backups;
    const arrivals = backupsBeyond(upstream, backupIds(held)).map((backup) => 
    // What the upstream folded into it, this tier has already counted.
    backup.folded && backup.folded.since <= newest.time ? { ...backup, folded: undefined } : backup);
    const isReturning = returningBackups(held, upstream.backups, now);
    // What follows a new backup is new, whatever its date.
    const firstNew = arrivals.findIndex((backup) => !isReturning(backup));
    return [...held, ...(firstNew < 0 ? [] : arrivals.slice(firstNew))];
}
/**
 * An old clone can bring back backups that were folded long ago. Put at the end, they would pass for the newest,
 * so they are left to `fillFrom`, which takes those that the tier lacks to their place in time.
 */
function returningBackups(held, upstream, now) {
    const newest = required(held.at(-1), 'a backup');
    const lastTaken = upstream.findLastIndex(({ backupId }) => backupId === newest.backupId);
    if (lastTaken < 0) {
        // A source that only ever holds one commit has a new one each time, whatever its clock says.
        const isSetBack = upstream.length > 1 ||
            upstream.some((only) => isRewritten(only) || held.some(({ folded }) => folded?.since === only.time));
        const believed = held.findLast((backup) => !isFutureDated(backup, now)) ?? newest;
        return ({ time }) => isSetBack && time < believed.time;
    }
    // An upstream that was never rewritten has lost nothing that could come back.
    if (!upstream.some(({ folded }) => folded))
        return () => false;
    const earlier = backupIds(upstream.slice(0, lastTaken));
    const wasFolded = foldedStretches(held.filter((backup) => !isFutureDated(backup, now)));
    return ({ backupId, time }) => earlier.has(backupId) && wasFolded(time);
}

;// CONCATENATED MODULE: ./src/plan/fill.ts




/** Adds to a branch's candidates what its tiers would keep of the backups that only other branches still have. */
function fillFrom(candidates, others, tiers, clock) {
    const offered = backupIds(candidates);
    const further = others.filter((list) => list.some(({ backupId }) => !offered.has(backupId)));
    if (further.length === 0)
        return candidates;
    const all = mergeHistories([...further.map((list) => afterFirst(list, candidates[0])), candidates]);
    const verdicts = applyTiers(all, tiers, clock);
    const lacking = all.filter(({ backupId }, position) => verdicts[position]?.keep && !offered.has(backupId));
    const [first] = lacking;
    if (!first)
        return candidates;
    const [own] = candidates;
    const isInWindow = tiers.some(({ keep }) => first.time >= clock.calendar.before(clock.now, keep));
    const lacksFirst = isInWindow &&
        first === all[0] &&
        !first.folded &&
        (own?.folded !== undefined || first.time < (own?.time ?? 0));
    if (!lacksFirst && !tiers.some((tier) => lacksForCertain(lacking, candidates, tier, clock))) {
        return candidates;
    }
    // What would be folded into a pick that is taken comes along, in case that pick looks broken.
    const taken = new Set();
    let beforeTakenPick = false;
    for (let position = all.length - 1; position >= 0; position--) {
        const { backupId } = required(all[position], 'a backup');
        const { keep, unexpired } = required(verdicts[position], 'a verdict');
        if (keep)
            beforeTakenPick = !offered.has(backupId);
        if (!offered.has(backupId) && beforeTakenPick && unexpired)
            taken.add(backupId);
    }
    const filled = [];
    let inserted = [];
    let next = 0;
    for (const backup of all) {
        if (offered.has(backup.backupId)) {
            // In the tier's own order, even where another branch disagrees.
            filled.push(withoutFolding(required(candidates[next++], 'a candidate'), inserted));
            inserted = [];
        }
        else if (taken.has(backup.backupId)) {
            // Another branch's count of what it folded says nothing of this one.
            filled.push({ ...backup, folded: undefined });
            inserted.push(backup);
        }
    }
    const gains = applyTiers(filled, tiers, clock).some(({ keep }, position) => keep && taken.has(filled[position]?.backupId ?? ''));
    return gains ? filled : candidates;
}
/** A branch that has folded the very first backup comes after it, whatever the dates say. */
function afterFirst(list, first) {
    const since = list[0]?.folded?.since ?? -Infinity;
    const hasFoldedIt = first && !first.folded && since >= first.time && !backupIds(list).has(first.backupId);
    return hasFoldedIt ? [first, ...list] : list;
}
/**
 * Where dates disagree with the history, several branches can be put in order in more than one way, and each way
 * has picks of its own. So a tier is filled only for a backup that it lacks by the dates alone.
 */
function lacksForCertain(lacking, candidates, tier, clock) {
    const { now, calendar } = clock;
    const verdicts = applyRetention(candidates, tier, clock);
    const kept = candidates.filter((backup, position) => verdicts[position]?.keep && !isFutureDated(backup, now));
    const cutoff = calendar.before(now, tier.keep);
    const latestIn = new Map();
    let base = -Infinity;
    for (const { time } of kept.toSorted((a, b) => a.time - b.time)) {
        latestIn.set(periodLabel(time, tier, calendar), time);
        if (time < cutoff)
            base = time;
    }
    const isRepresented = (time) => tier.sample !== 'all' && time <= (latestIn.get(periodLabel(time, tier, calendar)) ?? -Infinity);
    return lacking.some(({ time }) => !isRepresented(time) && (time > base || kept.length < tier.keepLast));
}
/** Takes backups that have come back out of the count of the one that they were folded into. */
function withoutFolding(survivor, returned) {
    const { folded } = survivor;
    const counted = returned.filter(({ time }) => folded && time >= folded.since);
    const latest = maxBy(counted, ({ time }) => time);
    if (!folded || !latest)
        return survivor;
    const count = folded.count - counted.length;
    return { ...survivor, folded: count > 0 ? { count, since: latest.time + 1 } : undefined };
}

;// CONCATENATED MODULE: ./src/plan/arrange.ts








/** Every configured branch, each after the branch that feeds it or that it is attached to. */
function arrangeBranches(branches, policy, source, clock) {
    const tiersOn = groupBy([...policy.tiers, ...policy.leftOut], (tier) => tier.branch);
    const historyOf = (branch) => branchHistory(branches, branch);
    const arranged = new Map();
    function upstreamOf(name, waiting) {
        const tiers = tiersOn.get(name);
        const upstream = tiers && arrange(name, tiers, waiting);
        // A tier that runs offers all that it is offered, as it is rotated only after others have taken their share.
        return upstream?.running ? upstream.candidates : historyOf(name);
    }
    function arrange(branch, tiers, waiting) {
        if (waiting.includes(branch)) {
            throw new BadInput(`The tiers feed each other in a cycle: ${[...waiting, branch].join(' ← ')}. Change one source.`);
        }
        return getOrCreate(arranged, branch, () => {
            const held = historyOf(branch);
            const running = tiers.some((tier) => policy.tiers.includes(tier));
            const known = layoutOf({ branch, tiers, history: held, source, sourceHistory: historyOf(source) });
            if (!known && running)
                throw ambiguousLayout(branch, source);
            // For a tier that is left out, being fed is the guess that makes the source keep the most.
            const layout = known ?? { kind: 'fed', from: source };
            const applied = tiers.map((tier) => withSample(tier, layout));
            let [candidates, origin] = [held, branch];
            let anchor;
            if (layout.kind === 'fed') {
                const upstream = upstreamOf(layout.from, [...waiting, branch]);
                if (running && upstream.backups.length === 0)
                    throw missingBranch(layout.from, `feed ${branch} from`);
                origin =
                    arranged.get(layout.from)?.origin ??
                        (layout.from === source ? source : originOf(branches, layout.from));
                // A cascade sees only the tier above it.
                const siblings = origin === layout.from ? tiersFedFrom(branches, origin) : [];
                const others = siblings
                    .filter((other) => other !== branch)
                    .map((other) => historyOf(other).backups.filter(isCopy));
                candidates = {
                    backups: fillFrom(feed(held.backups, upstream, clock.now), [upstream.backups, ...others], applied, clock),
                };
            }
            else if (branch !== source) {
                if (running && held.backups.length === 0)
                    throw missingBranch(branch, 'rotate in place');
                anchor = anchorOf(held, historyOf(source));
                if (anchor)
                    candidates = { ...held, backups: backupsBeyond(held, backupIds([anchor])) };
            }
            return {
                branch,
                origin,
                tip: branches.tips.get(branch),
                tiers: applied,
                layout,
                running,
                held,
                candidates,
                anchor,
            };
        });
    }
    upstreamOf(source, []);
    for (const [branch, tiers] of tiersOn)
        arrange(branch, tiers, []);
    return [...arranged.values()];
}
/** Two sources that feed one tier would each push the other's backups out. */
function refuseSharedTiers(branches, arranged) {
    for (const { branch, layout, origin, running } of arranged) {
        if (!running || layout.kind !== 'fed' || feederOf(branches, branch) === undefined)
            continue;
        const other = originOf(branches, branch);
        const isOwn = other === origin || other === originOf(branches, origin) || !branches.tips.has(other);
        if (isOwn || isHandedOver(branches, branch, other, origin))
            continue;
        throw new BadInput(`${branch} is fed from ${other}, and the backups of ${origin} would push those out. If you mean the backups ` +
            `of ${other}, give source: ${other}. Otherwise give ${origin} tiers of its own, with prefix: ${origin}-.`);
    }
}
function missingBranch(branch, purpose) {
    return new BadInput(`There is no branch ${branch} to ${purpose}. Check the tier's source setting.`);
}

;// CONCATENATED MODULE: ./src/plan/last-good.ts


/** For a plan in which no backup looks broken. */
const ALL_SOUND = { get: () => ({ files: 1 }) };
const SUSPECT_SHARE = 3 / 4;
/** An empty gzip stream has 20 bytes. */
const HOLLOW_BYTES = 64;
const SOLID_BYTES = 256;
const FEW_FILES = 20;
function holdingsOf(backup, inventory) {
    return backup.snapshot?.holdings ?? inventory.get(backup.tree);
}
function isHollow({ files, sizes }) {
    return sizes ? sizes.every(({ size }) => size <= HOLLOW_BYTES) : files === 0;
}
function isSolid({ files, sizes }) {
    return sizes ? sizes.some(({ size }) => size >= SOLID_BYTES) : files > 0;
}
/** The backups that `keepLastGood` compares, in history order so that neighbours differ little. */
function backupsToCompare({ backups, verdicts }) {
    let awaitsSurvivor = false;
    return backups.filter((_, position) => {
        const { keep, unexpired } = required(verdicts[position], 'a verdict');
        const isCompared = keep ? awaitsSurvivor : unexpired;
        if (isCompared)
            awaitsSurvivor = !keep;
        return isCompared;
    });
}
function keepLastGood(judged, inventory) {
    const verdicts = [...judged.verdicts];
    const rescues = [];
    let survivor;
    // Backwards, so that a rescued backup is in turn the survivor for those before it.
    for (let position = verdicts.length - 1; position >= 0; position--) {
        const backup = required(judged.backups[position], 'a backup');
        const verdict = required(verdicts[position], 'a verdict');
        if (verdict.keep)
            survivor = backup;
        if (verdict.keep || !verdict.unexpired || !survivor)
            continue;
        const symptom = symptomOf(survivor, backup, inventory);
        if (!symptom)
            continue;
        const { tier } = required(verdict.reasons.find(({ rule }) => rule === 'superseded'), 'a reason');
        verdicts[position] = keepFor(tier, 'last-good');
        rescues.unshift({ good: backup, suspect: survivor, symptom });
        survivor = backup;
    }
    return { verdicts, rescues };
}
/** Why a survivor looks broken beside an earlier backup, if it does. */
function symptomOf(survivor, earlier, inventory) {
    const here = required(holdingsOf(survivor, inventory), "a backup's holdings");
    const there = required(holdingsOf(earlier, inventory), "a backup's holdings");
    if (there.files > 0 && here.files <= there.files * SUSPECT_SHARE) {
        return { kind: 'files', before: there.files, after: here.files };
    }
    const [before, after] = [earlier.snapshot?.bytes, survivor.snapshot?.bytes];
    if (before && after !== undefined && after <= before / 2)
        return { kind: 'bytes', before, after };
    if (!here.sizes || !there.sizes || there.sizes.length > FEW_FILES || !isSolid(there))
        return undefined;
    const wasSolid = ({ path }) => there.sizes?.some((file) => file.path === path && file.size >= SOLID_BYTES) ?? false;
    // Where names change nightly, no file has a namesake to be held against.
    const emptied = here.sizes.find((file) => file.size <= HOLLOW_BYTES && wasSolid(file)) ??
        (isHollow(here) ? here.sizes[0] : undefined);
    return emptied && { kind: 'emptied', path: emptied.path, after: emptied.size };
}

;// CONCATENATED MODULE: ./src/plan/mirror-check.ts



/** How the policy would judge a mirror's branch if the primary had never lost anything. */
function judgeMirrored({ branch, onMirror, onPrimary }, arranged, clock) {
    // A source also matters for what its tiers would take from it.
    const judges = arranged.filter((other) => other.branch === branch || (other.layout.kind === 'fed' && other.layout.from === branch));
    if (judges.length === 0) {
        const withoutPolicy = keepFor(branch, 'window');
        return [{ backups: onMirror, verdicts: onMirror.map(() => withoutPolicy) }];
    }
    return judges.map(({ tiers, held }) => {
        const backups = mergeHistories([onMirror, onPrimary, held.backups]);
        return { backups, verdicts: applyTiers(backups, tiers, clock) };
    });
}

;// CONCATENATED MODULE: ./src/plan/drought.ts




/** Further back than this, only the backups that are about to go are looked into. */
const RECENT_BACKUPS = 1000;
/** The newest backup of each source. */
function newestBackups(branches) {
    return [...groupBy(branches, ({ origin }) => origin).values()].map(drought_newestOf).filter(isDefined);
}
function drought_newestOf(group) {
    return maxBy(group.map(({ backups }) => backups.at(-1)).filter(isDefined), ({ time }) => time);
}
/** For each source whose newest backup is hollow, the backups among which the last with content is sought. */
function droughtSearches(branches, inventory) {
    return [...groupBy(branches, ({ origin }) => origin).values()].flatMap((group) => {
        const newest = drought_newestOf(group);
        const holdings = newest && holdingsOf(newest, inventory);
        if (!newest || !holdings || !isHollow(holdings))
            return [];
        const lists = group.map(({ backups, verdicts }) => backups.filter((_, position) => position >= backups.length - RECENT_BACKUPS || !verdicts[position]?.keep));
        return [{ newest, backups: mergeHistories(lists) }];
    });
}
function findDroughts(branches, inventory) {
    return droughtSearches(branches, inventory).flatMap(({ newest, backups }) => {
        const good = backups.findLast((backup) => isSolid(holdingsOf(backup, inventory) ?? { files: 0 }));
        return good ? [{ newest, good }] : [];
    });
}
function describeDrought({ newest, good }, clock) {
    return (`The newest backup, ${nameOf(newest, clock)}, has no file over ${HOLLOW_BYTES} bytes. Until that changes, ` +
        `${nameOf(good, clock)} does not expire, as the last with content. Check the job that makes the backups.`);
}

;// CONCATENATED MODULE: ./src/steps/holdings.ts








/** Larger trees are only counted, so that one of many tiny files costs no download. */
const MOST_FILES_SIZED = 2 * FEW_FILES;
/** Up to this many backups, one fetch for all is cheaper than looking at the survivors first. */
const FEW_BACKUPS = 200;
/** Learns what the rules for broken backups need to know. It fetches no file of SOLID_BYTES or more. */
class Inspector {
    session;
    source;
    holderOf;
    inventory = new Map();
    sized = new Set();
    constructor(session, source, holderOf = () => session.repository) {
        this.session = session;
        this.source = source;
        this.holderOf = holderOf;
    }
    /** For `keepLastGood`. `also` are further backups to know in full. */
    async compare(judged, also = []) {
        const compared = judged.flatMap(backupsToCompare);
        await this.count([...compared, ...also]);
        const kept = new Set(judged.flatMap(({ backups, verdicts }) => backups.filter((_, at) => verdicts[at]?.keep)));
        const first = compared.length > FEW_BACKUPS ? compared.filter((backup) => kept.has(backup)) : compared;
        await this.measure([...first, ...also]);
        const hasHollowFile = (backup) => holdingsOf(backup, this.inventory)?.sizes?.some(({ size }) => size <= HOLLOW_BYTES) ?? false;
        if (first.some(hasHollowFile))
            await this.measure(compared);
        return this.inventory;
    }
    /** For `completePlan`, or without `comparing`, for `findDroughts` alone. */
    async inspect(judged, { comparing = true } = {}) {
        await this.compare(comparing ? judged : [], newestBackups(judged));
        const searched = droughtSearches(judged, this.inventory).flatMap(({ backups }) => backups);
        await this.count(searched);
        await this.measure(searched);
        return this.inventory;
    }
    /** Where the last of these backups has next to nothing in it: the last one that has content. */
    async lastWithContent(backups) {
        const kept = keepFor(this.source, 'window');
        const line = [{ origin: this.source, backups, verdicts: backups.map(() => kept) }];
        return findDroughts(line, await this.inspect(line, { comparing: false }))[0]?.good;
    }
    /** The part of `inspect` that needs no network, for a caller that has other work to do during the rest. */
    async prepare(judged) {
        await this.count([...judged.flatMap(backupsToCompare), ...newestBackups(judged)]);
    }
    async count(backups) {
        const { scratch, options } = this.session;
        const unknown = backups.filter((backup) => !holdingsOf(backup, this.inventory));
        const isSetUp = setUpFiles(options.tiers, this.source);
        const emptyBlob = scratch.idOf('blob');
        const present = new Map();
        const partCounts = new Map();
        let files = 0;
        const put = (path, id) => {
            const old = present.get(path)?.id;
            files += Number(id !== undefined && id !== emptyBlob) - Number(old !== undefined && old !== emptyBlob);
            if (id === undefined)
                present.delete(path);
            else
                present.set(path, { path, id, size: id === emptyBlob ? 0 : Infinity });
        };
        await walkTrees(scratch, unique(unknown.map(({ tree }) => tree)), {
            onChange: ({ path, before, after }) => {
                if (isSetUp(path) || isInOwnFolder(path))
                    return;
                const whole = fileOfPart(path);
                if (whole === undefined) {
                    put(path, after);
                    return;
                }
                const parts = (partCounts.get(whole) ?? 0) + Number(after !== undefined) - Number(before !== undefined);
                partCounts.set(whole, parts);
                put(whole + PARTS, parts > 0 ? '' : undefined);
            },
            onTree: (tree) => {
                const few = present.size <= MOST_FILES_SIZED ? [...present.values()] : undefined;
                const data = few?.filter(({ path }) => !isAboutTheRepository(path));
                this.inventory.set(tree, { files, sizes: data?.length ? data : few });
            },
        });
    }
    async measure(backups) {
        const blobsOf = ({ tree }) => this.inventory.get(tree)?.sizes?.filter(({ id, size }) => id !== '' && size === Infinity) ?? [];
        const wanted = backups.filter((backup) => !this.sized.has(backup.tree) && blobsOf(backup).length > 0);
        for (const [repository, own] of groupBy(wanted, this.holderOf)) {
            await repository.fetchSmallBlobs(unique(own.map(({ tree }) => tree)), SOLID_BYTES);
        }
        const blobs = unique(wanted.flatMap(blobsOf));
        const sizes = await sizesOf(this.session.scratch.git, blobs.map(({ id }) => id));
        for (const blob of blobs)
            blob.size = sizes.get(blob.id) ?? Infinity;
        for (const { tree } of wanted)
            this.sized.add(tree);
    }
}

;// CONCATENATED MODULE: ./src/steps/mirror-guard.ts










/** A wiped primary must not wipe its mirrors: refuses where a mirror has the last copy of a backup that is to be kept. */
async function guardMirror(session, primary, remote, mirror, changes) {
    const clash = changes.find(({ ref, from, to }) => ref.startsWith(TAGS) && from !== undefined && to !== undefined);
    if (clash) {
        throw new Failure(`It has another tag named ${shortRef(clash.ref)}. Delete that there, or give the pin another name.`);
    }
    const lost = await lostBackups(session, primary, mirror, remote);
    if (lost.length === 0)
        return;
    const names = lost.map((backup) => nameOf(backup, session.options.clock));
    throw new Failure(`It holds ${count(lost.length, 'backup')} that the policy still keeps and the primary has lost (${listOf(names, 3)}), ` +
        "so it was left untouched. Push the mirror's branches back to the primary; or, if the loss is meant, delete them on the mirror.");
}
async function lostBackups(session, { survey, policy, catalog, expired }, mirror, remote) {
    const anywhere = backupIds(catalog.entries.map(({ backup }) => backup));
    // A tier that the primary has lost counts too, though nothing would be pushed to it.
    const configured = [...policy.tiers, ...policy.leftOut].map(({ branch }) => branch);
    const differing = unique([...catalog.histories.keys(), ...configured]).filter((branch) => mirror.targets.get(BRANCHES + branch) !== survey.targets.get(BRANCHES + branch));
    let arranged;
    const arrange = () => (arranged ??= arrangeBranches(survey, policy, survey.source, policy.clock));
    const suspects = differing.flatMap((branch) => {
        const onMirror = branchHistory(mirror, branch).backups;
        const onPrimary = catalog.histories.get(branch) ?? [];
        const here = backupIds(onPrimary);
        if (onMirror.every(({ backupId }) => here.has(backupId) || expired.has(backupId)))
            return [];
        // What a fed tier keeps is safe only on that tier, or on its way there. Another branch lets go of it sooner.
        const fed = arrange().find((other) => other.branch === branch && other.layout.kind === 'fed');
        const safe = fed ? backupIds(fed.candidates.backups) : anywhere;
        const isGone = ({ backupId }) => !safe.has(backupId) && !expired.has(backupId);
        return onMirror.some(isGone) ? [{ branch, onMirror, onPrimary, isGone }] : [];
    });
    const judged = suspects.flatMap((suspect) => judgeMirrored(suspect, arrange(), policy.clock).map((one) => ({ ...one, ...suspect })));
    const holderOf = ({ backupId }) => anywhere.has(backupId) ? session.repository : remote;
    const inventory = await new Inspector(session, survey.source, holderOf).compare(judged);
    const lost = judged.flatMap((one) => {
        const { verdicts } = keepLastGood(one, inventory);
        // The primary saw every step of a slow decline, and folded them rightly. A mirror that was away sees a drop.
        const wasFolded = foldedStretches(one.onPrimary);
        const isWanted = (backup, position) => one.verdicts[position]?.keep === true || (verdicts[position]?.keep && !wasFolded(backup.time));
        return one.backups.filter((backup, position) => isWanted(backup, position) && one.isGone(backup));
    });
    return [...new Map(lost.map((backup) => [backup.backupId, backup])).values()].sort((a, b) => b.time - a.time);
}

;// CONCATENATED MODULE: ./src/steps/mirrors.ts












/** Brings each mirror to where the primary is now. One that fails is a problem, and stops no other. */
async function updateMirrors(session, deliberate) {
    const { mirrors, options, observer } = session;
    if (mirrors.length === 0 || options.dryRun)
        return [];
    let primary;
    const results = [];
    for (const mirror of mirrors) {
        try {
            const state = await (primary ??= readPrimary(session, deliberate));
            observer.progress(`Mirroring to ${mirror.label}`);
            const updated = await untilSettled(session, () => updateMirror(session, mirror, state, deliberate));
            results.push({ name: mirror.label, status: updated ? 'updated' : 'unchanged' });
        }
        catch (error) {
            const why = error instanceof Failure && !error.changedSomething ? messageOf(error) : explain(error);
            observer.problem(`The mirror ${mirror.label} was not updated. ${why}`);
            results.push({ name: mirror.label, status: 'failed' });
        }
    }
    return results;
}
async function readPrimary(session, { source, expired = new Set() }) {
    const survey = { ...(await untilSettled(session, () => readShelf(session))), source };
    const policy = await loadPolicyIfSound(session, survey);
    return { survey, policy, expired, catalog: buildCatalog(survey, branchesOfSet(survey, source, policy)) };
}
async function updateMirror(session, mirror, primary, { removal }) {
    const { survey, catalog } = primary;
    const refs = await mirror.listRefs();
    // The source comes last: until the tiers have them, it holds the only copy of the newest backups.
    const wanted = [
        ...[...catalog.pins.keys()].map((name) => TAGS + name),
        ...[...catalog.histories.keys()].reverse().map((name) => BRANCHES + name),
    ];
    const changes = wanted
        .map((ref) => ({ ref, from: refs.ids.get(ref), to: survey.targets.get(ref) }))
        .filter(({ from, to }) => from !== to);
    if (removal && refs.ids.get(removal.ref) === removal.from)
        changes.push(removal);
    const ref = RECORDS + survey.source;
    const record = { ref, from: refs.ids.get(ref), to: survey.refs.ids.get(ref) };
    const records = record.to !== undefined && record.to !== record.from ? [record] : [];
    if (changes.length === 0) {
        await mirror.publish({ changes, records });
        return false;
    }
    const reading = await readRefs(session, mirror, refs);
    await guardMirror(session, primary, mirror, reading, changes);
    const mirrorTips = [reading.tips.get(survey.source), ...reading.targets.values()].filter(isDefined);
    const sent = changes.map(({ to }) => to).filter(isDefined);
    const parents = twinsOnMirror(session, sent, mirrorTips);
    const carrier = parents.length > 0 && sent.length > 0 ? temporaryCarrier(session.scratch, parents) : undefined;
    const revisions = [...sent, ...(carrier ? [carrier.id] : []), ...parents.map((id) => `^${id}`)];
    await gatherContent(session, mirror, revisions);
    // Between parts or ciphertext, deltas would cost a download of the backup before, and save little.
    const isPacked = catalog.entries.at(-1)?.backup.snapshot?.holdings !== undefined;
    await mirror.publish({ changes, carrier, records, newFiles: { asDeltas: !isPacked } });
    return true;
}
/**
 * The mirror's commits that spare a push from sending files again: its tips, and those with the trees that
 * are being sent. The first is the base for deltas, so it is the source's tip.
 */
function twinsOnMirror({ graph }, sent, mirrorTips) {
    const backupsOn = (tips) => unique(tips).flatMap((tip) => historyOf(graph, tip).backups);
    const onMirror = backupsOn(mirrorTips);
    const alreadyThere = new Set(onMirror);
    const byTree = new Map(onMirror.map(({ tree, id }) => [tree, id]));
    const twins = backupsOn(sent)
        .filter((commit) => !alreadyThere.has(commit))
        .map(({ tree }) => byTree.get(tree));
    return unique([...mirrorTips.filter((id) => graph.has(id)), ...twins.filter(isDefined)]);
}
/** Fetches from the primary the files that the mirror lacks, and sends it those that are in Git LFS. */
async function gatherContent(session, mirror, revisions) {
    const { scratch, repository, graph, observer } = session;
    const { all, absent } = await listObjects(scratch.git, revisions);
    await repository.fetchBlobs(absent);
    const pointers = [...(await findPointers(scratch.git, all)).values()];
    try {
        await copyLfsObjects(repository, mirror.connection, pointers);
    }
    catch (error) {
        const trees = all.map((id) => graph.get(id)?.tree).filter(isDefined);
        if (!(error instanceof Failure) || (await tracksLfs(scratch.git, repository, trees)))
            throw error;
        observer.warn(`${mirror.label} got files that are Git LFS pointers, whose content is not to be had.`);
    }
}

;// CONCATENATED MODULE: ./src/commands/pin.ts














async function pin(session) {
    const { list, remove, name } = session.options;
    const edit = await untilSettled(session, async () => {
        if (list)
            return readCatalog(session);
        const given = demand(name, 'pin needs a name for the pin, or list to show the pins.');
        reading('name', () => checkRefName(given, 'pin'));
        return remove ? removePin(session, given) : addPin(session, given);
    });
    const { catalog, changed = false, added = null, removed = null, removal } = edit;
    return {
        command: 'pin',
        source: catalog.source,
        changed,
        added,
        removed,
        pins: [...catalog.pins].map(([pinName, commit]) => ({ name: pinName, backup: summariseBackup(commit) })),
        mirrors: list ? [] : await updateMirrors(session, { source: catalog.source, removal }),
    };
}
async function addPin(session, name) {
    const { options, scratch, repository } = session;
    const { survey, catalog } = await readCatalog(session);
    const choice = chooseAndTell(session, catalog, options.at);
    const original = choice.entry.backup;
    const added = { name, ...summariseChoice(choice) };
    if (catalog.pins.get(name)?.backupId === original.backupId)
        return { catalog, added };
    checkNameIsFree(name, survey);
    if (options.dryRun)
        return { catalog, added };
    // Without parents, the copy holds no other backup alive.
    const steps = [
        { original, trailers: { backupId: original.backupId, copiedFrom: survey.source, pin: name } },
    ];
    const copy = { branch: name, oldTip: undefined, onto: undefined, steps };
    const { branches } = await writeCommits(scratch, [copy], options.engine);
    await repository.publish({
        changes: [creation(TAGS + name, required(branches[0]?.newTip, 'the pin'))],
        carrier: temporaryCarrier(scratch, [original.id]),
    });
    catalog.pins.set(name, original);
    return { catalog, added, changed: true };
}
function checkNameIsFree(name, { pins, refs }) {
    const pinned = pins.get(name);
    if (pinned) {
        throw new BadInput(`The pin ${name} holds backup ${shortId(pinned.backupId)}. Remove it first, or choose another name.`);
    }
    // Git would take the tag wherever a user names the branch.
    if (refs.ids.has(TAGS + name) || refs.ids.has(BRANCHES + name) || STANDARD_TIERS.includes(name)) {
        throw new BadInput(`${name} is the name of a tag, a branch or a tier. Choose another name for the pin.`);
    }
}
async function removePin(session, name) {
    const { survey, catalog } = await readCatalog(session);
    const { pins } = catalog;
    const id = survey.refs.ids.get(TAGS + name);
    if (survey.pins.has(name) && !pins.has(name)) {
        throw new BadInput(`The pin ${name} holds no backup of ${survey.source}. Give the source that it belongs to.`);
    }
    if (id === undefined || !pins.has(name)) {
        const why = id === undefined ? didYouMean(name, [...pins.keys()]) : ' That tag was not made by pin, so it stays.';
        throw new BadInput(`There is no pin ${name}.${why}`);
    }
    if (session.options.dryRun)
        return { catalog, removed: name };
    const removal = deletion(TAGS + name, id);
    await session.repository.publish({ changes: [removal] });
    pins.delete(name);
    return { catalog, removed: name, removal, changed: true };
}

;// CONCATENATED MODULE: ./src/content/permissions.ts


const SPECIAL_BITS = 0o6000;
/**
 * Gives restored files their modes, owners and times: the recorded ones, else those of the files that they replace.
 * Nothing that was there before becomes readable to more people.
 */
class Permissions {
    recorded;
    unowned = [];
    narrowed = [];
    refused = [];
    constructor(metadata) {
        this.recorded = new Map(metadata.map((entry) => [entry.path, entry]));
    }
    /** `old` is what stands at its destination. */
    apply(path, place, old) {
        const recorded = this.recorded.get(path);
        if (!recorded && !old?.isFile())
            return;
        const own = (0,external_node_fs_namespaceObject.lstatSync)(place);
        const replaced = old?.isFile() === own.isFile() && old.isDirectory() === own.isDirectory() ? old : undefined;
        const wanted = recorded?.isFolder === own.isDirectory() ? recorded : undefined;
        const owner = wanted ?? replaced;
        if (!owner)
            return;
        const hasOwner = own.uid === owner.uid && own.gid === owner.gid ? true : setOwner(place, owner.uid, owner.gid);
        const hasGroup = hasOwner || own.gid === owner.gid || setOwner(place, own.uid, owner.gid);
        if (!hasOwner)
            this.unowned.push({ path });
        let mode = wanted?.permissions ?? withExecutableBits(replaced?.mode ?? own.mode, own.mode);
        if (replaced) {
            // What the old group could do, another one may do only if everyone could.
            const others = replaced.mode & 0o007;
            const group = (hasGroup ? owner.gid : own.gid) === replaced.gid ? replaced.mode & 0o070 : others << 3;
            const allowed = 0o7700 | group | others | (((group | others) & 0o044) >> 2);
            if (wanted && mode & ~allowed && !own.isSymbolicLink())
                this.narrowed.push({ path });
            mode &= allowed;
        }
        try {
            if (wanted)
                (0,external_node_fs_namespaceObject.lutimesSync)(place, String(wanted.modified), String(wanted.modified));
            if (!own.isSymbolicLink())
                (0,external_node_fs_namespaceObject.chmodSync)(place, hasOwner ? mode : mode & ~SPECIAL_BITS);
        }
        catch {
            this.refused.push({ path });
        }
    }
    /** Until it is filled and moved, a folder must stay open to us, but need not be to others. */
    shield(path, place) {
        if (this.recorded.get(path)?.isFolder)
            (0,external_node_fs_namespaceObject.chmodSync)(place, 0o700);
    }
    remark(observer) {
        const { unowned, narrowed, refused } = this;
        const named = (paths) => listPaths(paths.map(({ path }) => ({ path: path || '.' })), 3);
        if (unowned.length > 0) {
            observer.notice(`This user may not set owners, so ${named(unowned)} did not get theirs. Restore as root for that.`);
        }
        if (narrowed.length > 0) {
            observer.notice(`${named(narrowed)} stayed readable to fewer people than the backup records, as before this restore.`);
        }
        if (refused.length > 0)
            observer.warn(`The modes or times of ${named(refused)} could not be set.`);
    }
}
function setOwner(place, uid, gid) {
    try {
        (0,external_node_fs_namespaceObject.lchownSync)(place, uid, gid);
        return true;
    }
    catch {
        return false;
    }
}
/** Whoever may read an executable may run it. */
function withExecutableBits(mode, restored) {
    return (mode & 0o666) | (restored & 0o100 ? (mode & 0o444) >> 2 : 0);
}

;// CONCATENATED MODULE: ./src/content/staging.ts





/** A private folder in which a restore is put together, before any of it goes to its place. */
class Staging {
    root;
    folders = new Set(['']);
    /** With the symlinks that could be made. */
    files = new Set();
    links = [];
    constructor(root) {
        this.root = root;
    }
    addFolder(path) {
        if (this.folders.has(path))
            return;
        (0,external_node_fs_namespaceObject.mkdirSync)(diskPath(this.root, path), { recursive: true });
        for (const folder of pathAndFolders(path))
            this.folders.add(folder);
    }
    open({ path, mode }) {
        this.addFolder(path.slice(0, Math.max(0, path.lastIndexOf('/'))));
        if (mode === MODE.symlink)
            return collecting((target) => this.links.push({ path, target }));
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(diskPath(this.root, path), 'wx', mode === MODE.executable ? 0o777 : 0o666);
        this.files.add(path);
        return {
            write: (chunk) => {
                (0,external_node_fs_namespaceObject.writeFileSync)(descriptor, chunk);
            },
            end: () => {
                (0,external_node_fs_namespaceObject.closeSync)(descriptor);
            },
        };
    }
    drop({ path }) {
        (0,external_node_fs_namespaceObject.unlinkSync)(diskPath(this.root, path));
        this.files.delete(path);
    }
    /** Links come after every file and folder, so that nothing can be written through one. Returns how many failed. */
    makeLinks(observer) {
        const failed = [];
        for (const { path, target } of this.links) {
            try {
                (0,external_node_fs_namespaceObject.symlinkSync)(target, diskPath(this.root, path));
                this.files.add(path);
            }
            catch (error) {
                // A link with the name of a folder is a crafted tree, or a disk that takes two names for one.
                if (errorCode(error) === 'EEXIST')
                    throw error;
                failed.push(`${quotePath(path)} to ${quote(target.toString())} (${String(errorCode(error))})`);
            }
        }
        if (failed.length > 0) {
            observer.warn(`The symlink ${listOf(failed)} could not be created. The rest was restored.`);
        }
        return failed.length;
    }
}

;// CONCATENATED MODULE: ./src/content/destination.ts






const destination_UNSAFE_NAME = process.platform === 'win32' ? /^(\.git|git~1)?[. ]*$|[\\:]/i : /^(\.{0,2}|\.git)$/i;
/** Git itself never writes such paths, but a tree can be made to hold them. */
function isSafePath(path) {
    return !path.split('/').some((name) => destination_UNSAFE_NAME.test(name));
}
function checkDestination(folder, { force }) {
    const stats = (0,external_node_fs_namespaceObject.statSync)(folder, { throwIfNoEntry: false });
    if (!stats)
        return;
    if (!stats.isDirectory())
        throw new BadInput(`${folder} is not a folder. Name a new or empty folder.`);
    sweepScratchFolders(folder);
    if (!force && (0,external_node_fs_namespaceObject.readdirSync)(folder).length > 0) {
        throw new BadInput(`${folder} is not empty. Name a new or empty folder, or use force to overwrite files of the same names.`);
    }
}
/**
 * Lets `fill` write into a private folder inside the destination, and moves the result into place.
 * So a failed download overwrites nothing, and no link that is there already is ever followed.
 */
async function fillDestination(folder, { metadata, observer }, fill) {
    let created;
    let root;
    try {
        created = (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        const staging = new Staging((root = createScratchFolder(folder)));
        const { files, bytes } = await fill(staging);
        const lostLinks = staging.makeLinks(observer);
        const permissions = new Permissions(metadata);
        install(staging, folder, permissions);
        // A folder that was there before stays as the user has set it up.
        if (created !== undefined)
            permissions.apply('', diskPath(folder, ''), undefined);
        permissions.remark(observer);
        [created, root] = [undefined, undefined];
        return { files: files - lostLinks, bytes };
    }
    catch (error) {
        throw error instanceof Failure ? error : cannotWrite(folder, error);
    }
    finally {
        if (root !== undefined)
            removeScratchFolder(root);
        if (created !== undefined)
            removeIfEmpty(folder);
    }
}
function removeIfEmpty(folder) {
    if ((0,external_node_fs_namespaceObject.readdirSync)(folder).length === 0)
        (0,external_node_fs_namespaceObject.rmdirSync)(folder);
}
function install({ root, files, folders }, folder, permissions) {
    const moves = planMoves(root, folder, '');
    const moved = new Set(moves);
    // Below a folder that moves in whole there is nothing old, though a link of its name may lead to something.
    const oldAt = (path) => pathAndFolders(path)
        .slice(0, -1)
        .some((parent) => moved.has(parent))
        ? undefined
        : (0,external_node_fs_namespaceObject.lstatSync)(diskPath(folder, path), { throwIfNoEntry: false });
    const deepestFirst = [...folders]
        .filter(Boolean)
        .sort()
        .reverse()
        .map((path) => ({ path, old: oldAt(path) }));
    for (const path of files)
        permissions.apply(path, diskPath(root, path), oldAt(path));
    for (const { path } of deepestFirst)
        permissions.shield(path, diskPath(root, path));
    moveIntoPlace(root, folder, moves);
    removeScratchFolder(root);
    for (const { path, old } of deepestFirst)
        permissions.apply(path, diskPath(folder, path), old);
}
function planMoves(from, to, prefix) {
    return (0,external_node_fs_namespaceObject.readdirSync)(diskPath(from, prefix), { encoding: 'latin1' }).flatMap((name) => {
        const path = prefix + name;
        if (!(0,external_node_fs_namespaceObject.lstatSync)(diskPath(to, path), { throwIfNoEntry: false })?.isDirectory())
            return [path];
        if ((0,external_node_fs_namespaceObject.lstatSync)(diskPath(from, path)).isDirectory())
            return planMoves(from, to, `${path}/`);
        throw new Failure(`${readablePath(path)} is a file in the backup, but a folder in ${to}. Move that folder away.`);
    });
}
function moveIntoPlace(from, to, paths) {
    try {
        for (const path of paths) {
            const [staged, place] = [diskPath(from, path), diskPath(to, path)];
            // A rename replaces a file with a file, but not with a folder.
            if ((0,external_node_fs_namespaceObject.lstatSync)(staged).isDirectory() && (0,external_node_fs_namespaceObject.lstatSync)(place, { throwIfNoEntry: false }))
                (0,external_node_fs_namespaceObject.unlinkSync)(place);
            (0,external_node_fs_namespaceObject.renameSync)(staged, place);
        }
    }
    catch (error) {
        throw cannotWrite(to, error, 'Only some of the files were restored.');
    }
}
function cannotWrite(folder, error, state) {
    return new Failure(`Cannot write to ${folder} (${messageOf(error)}). Check its space and permissions. ` +
        'Where the disk takes two names for one, restore those files one at a time.', state);
}

;// CONCATENATED MODULE: ./src/base/in-order.ts
/** Lets a few tasks run side by side, and hands their results on in the order in which they were begun. */
class InOrder {
    width;
    unfinished = [];
    last = Promise.resolve();
    constructor(width) {
        this.width = width;
    }
    add(task, take) {
        const taken = this.last.then(async () => {
            take(await task);
            void this.unfinished.shift();
        });
        // A failure surfaces through `room` or `done`, which may be asked only later.
        for (const promise of [task, taken])
            promise.catch(() => undefined);
        this.unfinished.push((this.last = taken));
    }
    /** What to wait for before adding more, so that memory stays bounded. */
    room() {
        return this.unfinished.at(-this.width);
    }
    done() {
        return this.last;
    }
}

;// CONCATENATED MODULE: ./src/content/cut.ts

/** Parts of 512 KiB change a fifth less than those of 1 MiB; smaller ones gain little. */
const USUAL_PART = 512 * 1024;
const SMALLEST_USUAL_PART = 512;
const MOST_PARTS = 2 ** 16;
const WINDOW = 32;
const READ_AT_ONCE = 4 * 2 ** 20;
/** Cuts a file by its content, so that an insertion changes only the part that it falls in. */
class Cutter {
    splitOver;
    gear;
    constructor(splitOver, seed = 'git-backup-rotator') {
        this.splitOver = splitOver;
        const table = (0,external_node_crypto_.createHash)('shake256', { outputLength: 1024 }).update(seed).digest();
        this.gear = Int32Array.from({ length: 256 }, (_, index) => table.readInt32LE(index * 4));
    }
    /** Each part is valid only until the next is asked for. */
    *partsOf(file) {
        // In doublings, so that a growing file keeps its cut points.
        const least = Math.max(SMALLEST_USUAL_PART, 2 ** Math.ceil(Math.log2(file.size / MOST_PARTS)));
        const usual = Math.max(least, Math.min(USUAL_PART, Math.floor(this.splitOver / 2)));
        const longest = Math.max(2 * usual, Math.min(4 * usual, this.splitOver));
        const shortest = usual >> 1;
        const threshold = Math.floor(2 ** 31 / (usual - shortest));
        const buffer = Buffer.allocUnsafe(Math.min(file.size, longest + READ_AT_ONCE));
        for (let [position, held] = [0, 0]; position < file.size;) {
            const wanted = Math.min(buffer.length - held, file.size - position);
            file.read(buffer.subarray(held, held + wanted), position);
            position += wanted;
            held += wanted;
            let start = 0;
            while (held - start >= (position < file.size ? longest : 1)) {
                const end = findCut(buffer, start + shortest, Math.min(held, start + longest), this.gear, threshold);
                yield buffer.subarray(start, end);
                start = end;
            }
            held = buffer.copy(buffer, 0, start, held);
        }
    }
}
/** A gear hash: each byte is shifted out again after WINDOW steps. */
function findCut(bytes, from, to, gear, threshold) {
    let hash = 0;
    for (let at = from - WINDOW; at < to; at++) {
        hash = ((hash << 1) + (gear[bytes[at] ?? 0] ?? 0)) | 0;
        if (hash >>> 1 < threshold && at >= from)
            return at + 1;
    }
    return to;
}
function cutFingerprint(part) {
    return (0,external_node_crypto_.createHash)('sha256')
        .update(part.subarray(-2 * WINDOW))
        .digest('hex')
        .slice(0, 8);
}

;// CONCATENATED MODULE: ./src/content/list-folder.ts





/** One file, or all below a folder. Git's own ignore rules and attributes are never consulted. */
function listFolder(top, isExcluded, observer) {
    const stats = (0,external_node_fs_namespaceObject.statSync)(top, { throwIfNoEntry: false });
    if (stats?.isFile()) {
        const file = { path: rawPath((0,external_node_path_namespaceObject.basename)(top)), place: (0,external_node_fs_namespaceObject.realpathSync)(top, 'buffer'), stats };
        return { files: isExcluded(file.path) ? [] : [file], folders: [], unreadable: [] };
    }
    if (!stats?.isDirectory()) {
        throw new BadInput(`${top} is not a folder or a file. Name the folder that holds the files to store.`);
    }
    const listing = { files: [], folders: [], unreadable: [] };
    const gitData = [];
    const special = [];
    const enter = (folder) => {
        const names = (0,external_node_fs_namespaceObject.readdirSync)(folder.place, { encoding: 'latin1' });
        listing.folders.push(folder);
        // The temporary folder may lie inside this one, with a key file in it.
        for (const name of names.filter((other) => !isScratchFolder(other))) {
            const path = folder.path === '' ? name : `${folder.path}/${name}`;
            try {
                visit(path, name);
            }
            catch (error) {
                if (!isExcluded(path) && !isExcluded(`${path}/`)) {
                    listing.unreadable.push({ path, reason: reasonOf(error) });
                }
            }
        }
    };
    const visit = (path, name) => {
        const place = diskPath(top, path);
        const found = { path, place, stats: (0,external_node_fs_namespaceObject.lstatSync)(place) };
        if (isExcluded(found.stats.isDirectory() ? `${path}/` : path))
            return;
        if (name.toLowerCase() === '.git')
            gitData.push(found);
        else if (found.stats.isDirectory())
            enter(found);
        else if (found.stats.isFile() || found.stats.isSymbolicLink())
            listing.files.push(found);
        else
            special.push(found);
    };
    try {
        enter({ path: '', place: Buffer.from(top), stats });
    }
    catch (error) {
        throw new Failure(`Cannot read ${top} (${messageOf(error)}). Check its permissions.`);
    }
    if (gitData.length > 0) {
        observer.notice(`Git cannot store a path named .git, so ${listPaths(gitData)} stayed out.`);
    }
    if (special.length > 0) {
        observer.warn(`Git cannot store sockets, pipes or devices, so ${listPaths(special)} stayed out.`);
    }
    warnOfLinksOut(top, listing.files, observer);
    return listing;
}
function reasonOf(error) {
    return errorCode(error) === 'ENOENT' ? 'it has vanished' : messageOf(error);
}
function warnOfLinksOut(top, files, observer) {
    const realTop = external_node_fs_namespaceObject.realpathSync.native(top, 'latin1');
    const targetOf = ({ path, place }) => {
        try {
            return (0,external_node_fs_namespaceObject.existsSync)(place)
                ? external_node_fs_namespaceObject.realpathSync.native(place, 'latin1')
                : (0,external_node_path_namespaceObject.resolve)(realTop, (0,external_node_path_namespaceObject.dirname)(path), (0,external_node_fs_namespaceObject.readlinkSync)(place, 'latin1'));
        }
        catch {
            // It has gone meanwhile, which reading it will tell.
            return realTop;
        }
    };
    const links = files.filter((file) => file.stats.isSymbolicLink() && !isWithin(realTop, targetOf(file)));
    if (links.length === 0)
        return;
    observer.warn(`Only the link is stored for ${listPaths(links)}, and it leads out of the folder, so its target is not backed up. ` +
        'Copy the target in, or exclude the link.');
}
function isWithin(folder, path) {
    const way = (0,external_node_path_namespaceObject.relative)(folder, path);
    return way.split(external_node_path_namespaceObject.sep)[0] !== '..' && !(0,external_node_path_namespaceObject.isAbsolute)(way);
}

;// CONCATENATED MODULE: ./src/content/open-file.ts



const OWNER_MAY_EXECUTE = 0o100;
const CHUNK = 2 ** 20;
const CHANGED = 'it changed while it was read';
/** A fault of one of the user's files, as against one of ours. The message is the reason. */
class Unreadable extends Error {
}
/** A file or symlink as it was when it was opened. Reading its end fails where it has changed since. */
class OpenFile {
    path;
    stats;
    source;
    size;
    /** As in a tree. */
    mode;
    constructor(path, stats, 
    /** A descriptor, or a link's target. */
    source) {
        this.path = path;
        this.stats = stats;
        this.source = source;
        const fileMode = stats.mode & OWNER_MAY_EXECUTE ? MODE.executable : MODE.file;
        [this.size, this.mode] =
            typeof source === 'number' ? [stats.size, fileMode] : [source.length, MODE.symlink];
    }
    static open({ path, place, stats: listed }) {
        return blamingTheFile(() => {
            if (listed.isSymbolicLink())
                return new OpenFile(path, listed, (0,external_node_fs_namespaceObject.readlinkSync)(place, 'buffer'));
            // A link or a pipe may have taken its place since it was listed.
            const descriptor = (0,external_node_fs_namespaceObject.openSync)(place, external_node_fs_namespaceObject.constants.O_RDONLY | external_node_fs_namespaceObject.constants.O_NOFOLLOW | external_node_fs_namespaceObject.constants.O_NONBLOCK);
            const stats = (0,external_node_fs_namespaceObject.fstatSync)(descriptor);
            if (stats.isFile())
                return new OpenFile(path, stats, descriptor);
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
            throw new Error('it is no longer a file');
        });
    }
    /** Fills all of `into`. */
    read(into, position) {
        const { source, stats } = this;
        if (typeof source !== 'number')
            return into.fill(source.subarray(position));
        return blamingTheFile(() => {
            for (let done = 0, length; done < into.length; done += length) {
                length = (0,external_node_fs_namespaceObject.readSync)(source, into, done, into.length - done, position + done);
                if (length === 0)
                    throw new Error(CHANGED);
            }
            if (position + into.length < this.size)
                return into;
            // Half of one dump and half of the next would be a backup of neither.
            const after = (0,external_node_fs_namespaceObject.fstatSync)(source);
            if (after.size !== stats.size || after.mtimeMs !== stats.mtimeMs)
                throw new Error(CHANGED);
            return into;
        });
    }
    whole() {
        return this.read(Buffer.allocUnsafe(this.size), 0);
    }
    *chunks() {
        for (let position = 0; position < this.size; position += CHUNK) {
            yield this.read(Buffer.allocUnsafe(Math.min(CHUNK, this.size - position)), position);
        }
    }
    close() {
        if (typeof this.source === 'number')
            (0,external_node_fs_namespaceObject.closeSync)(this.source);
    }
}
function blamingTheFile(task) {
    try {
        return task();
    }
    catch (error) {
        throw new Unreadable(reasonOf(error));
    }
}

;// CONCATENATED MODULE: ./src/content/part-names.ts


const DIGITS = 13;
const END = 16 ** DIGITS;
// Uneven, since git pairs objects for deltas by the last characters of their names.
const STEP = 0x1_9e37_79b9;
/** Rows are added at a table's end night after night, so new names stay near the one before them. */
const STEP_BETWEEN = 0x9_e377;
/**
 * Names that sort in the parts' order. A part keeps the name of the one that it grew out of, so that
 * the host's repack finds its delta.
 */
function nameParts(parts, previous) {
    const earlier = previous.filter(({ name }) => name !== undefined);
    const numbers = keepNumbers(parts, earlier) ?? parts.map((_, index) => (index + 1) * STEP);
    return numbers.map((number) => number.toString(16).padStart(DIGITS, '0'));
}
/** Undefined where no room is left between two names. */
function keepNumbers(parts, earlier) {
    const old = earlier.map(({ name = '' }) => parseInt(name, 16));
    const numbers = [];
    let next = 0;
    for (const { now, before } of [...matchParts(parts, earlier), { now: parts.length, before: old.length }]) {
        // Between two matches, changed parts take the names that are free there, and the rest get new ones.
        for (const number of old.slice(next, before).slice(0, now - numbers.length))
            numbers.push(number);
        const [low, high] = [numbers.at(-1) ?? 0, old[before] ?? END];
        const widest = high === END || low === 0 ? STEP : STEP_BETWEEN;
        const step = Math.min(widest, Math.floor((high - low) / (now - numbers.length + 1)));
        if (step < 1 && numbers.length < now)
            return undefined;
        for (let number = low + step; numbers.length < now; number += step)
            numbers.push(number);
        if (high < END)
            numbers.push(high);
        next = before + 1;
    }
    return numbers;
}
/** Pairs of positions, rising in both: by content, else by where a part ends, else by where it starts. */
function matchParts(parts, earlier) {
    const marks = [
        (some, at) => some[at]?.sha256 ?? some[at]?.id,
        (some, at) => some[at]?.cut,
        (some, at) => some[at - 1]?.cut,
    ];
    const matches = new Map();
    for (const markOf of marks) {
        const taken = new Set(matches.values());
        const free = [...earlier.keys()].filter((at) => !taken.has(at)).reverse();
        const byMark = groupBy(free, (at) => markOf(earlier, at));
        for (const now of parts.keys()) {
            const before = matches.get(now) ?? byMark.get(markOf(parts, now))?.pop();
            if (before !== undefined)
                matches.set(now, before);
        }
    }
    const pairs = [...matches].map(([now, before]) => ({ now, before })).sort((a, b) => a.now - b.now);
    return heaviestRising(pairs, ({ before }) => before, () => 1);
}

;// CONCATENATED MODULE: ./src/content/packer.ts












/** Larger files and parts are streamed. */
const HELD_WHOLE = 4 * 2 ** 20;
const SIDE_BY_SIDE = 8;
// A host's repack soon turns parts into deltas. Ciphertext does not compress.
const packer_LEVEL = { whole: 6, part: 1, sealed: 0 };
/** Turns files into blobs: whole or in parts, plain or encrypted. */
class Packer {
    scratch;
    packing;
    base;
    onBytes;
    /** What is new, by whether a delta against the previous backup could shorten it. */
    newBytes = { whole: 0, packed: 0 };
    pack;
    queue = new InOrder(SIDE_BY_SIDE);
    cutter;
    /** By the hash of the plain bytes. age never gives the same bytes twice, so only this finds a part again. */
    sealed = new Map();
    constructor(scratch, packing, base, onBytes) {
        this.scratch = scratch;
        this.packing = packing;
        this.base = base;
        this.onBytes = onBytes;
        this.pack = new PackWriter(scratch, new Set(base.entries.map(({ id }) => id)));
        this.cutter = new Cutter(packing.splitOver, packing.keys?.seed);
        if (!packing.keys || base.manifest?.recipients.join() !== packing.keys.recipients.join())
            return;
        const inTree = new Map(base.entries.map(({ path, id }) => [path, id]));
        for (const { path, parts } of base.manifest.files) {
            for (const { name, id, sha256 } of parts) {
                if (sha256 && inTree.get(placeOfPart(path, name, true)) === id)
                    this.sealed.set(sha256, id);
            }
        }
    }
    /** The ids of encrypted parts are filled in by the time that `settle` is done. */
    async store(file) {
        const { splitOver, keys } = this.packing;
        if (file.size > splitOver && file.mode !== MODE.symlink)
            return this.storeInParts(file);
        this.onBytes(file.size);
        if (file.size > HELD_WHOLE) {
            return keys ? this.streamSealed(file, keys) : { id: await this.streamPlain(file) };
        }
        await this.queue.room();
        if (!keys)
            return { id: this.addPlain(file.whole(), 'whole') };
        const part = this.addSealed(file.whole(), keys);
        return { sha256: part.sha256, parts: [part] };
    }
    settle() {
        return this.queue.done();
    }
    /** Ends the pack, with the manifest where there is one, and returns that blob's id. */
    async finish(manifest) {
        const { keys } = this.packing;
        const id = manifest && (await (keys ? this.sealBlob(manifest, keys) : this.addBlob(manifest, packer_LEVEL.whole)));
        this.pack.finish();
        return id;
    }
    async storeInParts(file) {
        const { keys } = this.packing;
        const hash = (0,external_node_crypto_.createHash)('sha256');
        const parts = [];
        for (const bytes of this.cutter.partsOf(file)) {
            hash.update(bytes);
            const part = keys
                ? this.addSealed(bytes, keys)
                : { size: bytes.length, id: this.addPlain(bytes, 'part') };
            parts.push(Object.assign(part, { cut: cutFingerprint(bytes) }));
            this.onBytes(bytes.length);
            // Work that the thread pool has finished goes on only when this thread lets it.
            await (this.queue.room() ?? (0,external_node_timers_promises_namespaceObject.setImmediate)());
        }
        const earlier = this.base.manifest?.files.find(({ path }) => path === file.path)?.parts ?? [];
        const names = nameParts(parts, earlier);
        parts.forEach((part, index) => (part.name = names[index]));
        return { sha256: hash.digest('hex'), parts };
    }
    addPlain(bytes, kind) {
        const id = this.scratch.idOf('blob', bytes);
        if (this.pack.has(id))
            return id;
        this.newBytes[kind === 'part' ? 'packed' : kind] += bytes.length;
        this.queue.add(this.pack.add(id, Buffer.from(bytes), packer_LEVEL[kind]), () => undefined);
        return id;
    }
    addSealed(bytes, keys) {
        const part = { size: bytes.length, id: '', sha256: (0,external_node_crypto_.createHash)('sha256').update(bytes).digest('hex') };
        const id = getOrCreate(this.sealed, part.sha256, () => this.sealBlob(Buffer.from(bytes), keys));
        if (typeof id === 'string')
            part.id = id;
        else
            this.queue.add(id, (known) => (part.id = known));
        return part;
    }
    async sealBlob(plain, keys) {
        this.newBytes.packed += plain.length;
        return this.addBlob(await seal(keys, plain), packer_LEVEL.sealed);
    }
    async addBlob(bytes, level) {
        const id = this.scratch.idOf('blob', bytes);
        await this.pack.add(id, bytes, level);
        return id;
    }
    async streamPlain(file) {
        if (this.base.entries.length > 0) {
            const id = digestOf(file, this.scratch.startHash('blob', file.size));
            if (this.pack.has(id))
                return id;
        }
        await this.settle();
        this.newBytes.whole += file.size;
        return this.pack.addStream(file.size, file.chunks(), packer_LEVEL.whole);
    }
    async streamSealed(file, keys) {
        const storedAs = (sha256, id) => ({
            sha256,
            parts: [{ size: file.size, id, sha256 }],
        });
        const before = digestOf(file, (0,external_node_crypto_.createHash)('sha256'));
        const known = await this.sealed.get(before);
        if (known !== undefined)
            return storedAs(before, known);
        // A blob's id starts with its size, which is known only at the end. So the ciphertext goes through a file.
        const [path, hash] = [this.scratch.newPath(), (0,external_node_crypto_.createHash)('sha256')];
        await sealToFile(keys, hashing(file.chunks(), hash), path);
        await this.settle();
        const spool = OpenFile.open({ path, place: Buffer.from(path), stats: (0,external_node_fs_namespaceObject.statSync)(path) });
        try {
            this.newBytes.packed += file.size;
            return storedAs(hash.digest('hex'), await this.pack.addStream(spool.size, spool.chunks(), packer_LEVEL.sealed));
        }
        finally {
            spool.close();
            (0,external_node_fs_namespaceObject.rmSync)(path);
        }
    }
}
function digestOf(file, hash) {
    for (const chunk of file.chunks())
        hash.update(chunk);
    return hash.digest('hex');
}

;// CONCATENATED MODULE: ./src/content/unpack.ts








class Damaged extends Failure {
    path;
    damage;
    constructor(path, damage) {
        super(`${readablePath(path)} is damaged in the repository: ${damage}. Restore it from a mirror or another backup; ` +
            'the other files can be asked for by name.');
        this.path = path;
        this.damage = damage;
    }
}
const OVER_SIZE = 'a part is larger than the manifest states';
/** Takes a file's parts in order, and holds them to what the manifest states. */
class Assembly {
    file;
    target;
    onDone;
    hash = (0,external_node_crypto_.createHash)('sha256');
    sink;
    constructor(file, target, onDone) {
        this.file = file;
        this.target = target;
        this.onDone = onDone;
    }
    sinkFor(part) {
        const { path, mode, sha256, size, parts } = this.file;
        const sink = (this.sink ??= this.target.open({ path, mode, id: sha256 }));
        let left = part.size;
        return {
            write: (chunk) => {
                if ((left -= chunk.length) < 0)
                    throw new Damaged(path, OVER_SIZE);
                this.hash.update(chunk);
                sink.write(chunk);
            },
            end: () => {
                if (left > 0)
                    throw new Damaged(path, 'a part is smaller than the manifest states');
                if (part !== parts.at(-1))
                    return;
                sink.end();
                if (this.hash.digest('hex') !== sha256)
                    throw new Damaged(path, 'its hash is wrong');
                this.onDone(size);
            },
        };
    }
}
/** Puts split and encrypted files of one backup together from their fetched parts. */
async function unpackFiles(git, files, keys, target, onDone) {
    const isLarge = ({ encrypted, parts }) => encrypted && parts.some(({ size }) => size > HELD_WHOLE);
    const jobsOf = (some) => some.flatMap((file) => {
        const assembly = new Assembly(file, target, onDone);
        return file.parts.map((part) => ({ file, part, open: () => assembly.sinkFor(part) }));
    });
    for (const { file, part, open } of jobsOf(files.filter(isLarge))) {
        const [sink, sealed] = [open(), blobStream(git, part.id)];
        await unsealStream(required(keys, 'a key'), sealed, sink.write)
            .catch(undecryptable(file))
            .finally(() => sealed.destroy());
        sink.end();
    }
    const jobs = jobsOf(files.filter((file) => !isLarge(file)));
    const queue = new InOrder(SIDE_BY_SIDE);
    let position = 0;
    const openPart = ({ size }) => {
        const { file, part, open } = required(jobs[position++], 'a part');
        if (!file.encrypted)
            return open();
        if (size > 2 * HELD_WHOLE)
            throw new Damaged(file.path, OVER_SIZE);
        return collecting((sealed) => {
            queue.add(unseal(required(keys, 'a key'), sealed, part.size).catch(undecryptable(file)), (plain) => {
                const sink = open();
                sink.write(plain);
                sink.end();
            });
        });
    };
    const ids = jobs.map(({ part }) => part.id);
    await streamObjects(git, ids, openPart, () => queue.room()).finally(() => queue.done());
}
function undecryptable({ path }) {
    return (error) => {
        // A full disk is not the backup's fault.
        if (error instanceof Failure || property(error, 'syscall') !== undefined)
            throw error;
        throw new Damaged(path, isOverSize(error) ? OVER_SIZE : `a part does not decrypt (${messageOf(error)})`);
    };
}

;// CONCATENATED MODULE: ./src/content/export-files.ts








/** Fetches some files of a backup, and writes them out checked. No checkout is involved, so no attribute applies. */
async function exportFiles(store, { tree, files, keys }, target) {
    const { scratch, repository, observer } = store;
    const broken = files.find(({ damage }) => damage !== undefined);
    if (broken?.damage !== undefined)
        throw new Damaged(broken.path, broken.damage);
    observer.progress(`Fetching ${count(files.length, 'file')}`);
    await repository.fetchBlobs(files.flatMap(blobsOf));
    const exported = { files: 0, bytes: 0 };
    const tally = (bytes) => {
        exported.bytes += bytes;
        observer.tick(`Wrote ${++exported.files} of ${count(files.length, 'file')}`);
    };
    await unpackFiles(scratch.git, files.map(({ packed }) => packed).filter(isDefined), keys, target, tally);
    const inGit = await exportFromLfs(store, tree, files.filter(({ packed }) => !packed), target, tally);
    let position = 0;
    const ids = inGit.map(({ id }) => id);
    await streamObjects(scratch.git, ids, ({ id, size }) => {
        const entry = required(inGit[position++], 'a file');
        const [sink, hash] = [target.open(entry), scratch.startHash('blob', size)];
        return {
            write: (chunk) => {
                hash.update(chunk);
                sink.write(chunk);
            },
            end: () => {
                sink.end();
                if (hash.digest('hex') !== id)
                    throw new Damaged(entry.path, 'its hash is wrong');
                tally(size);
            },
        };
    });
    return exported;
}
/** Returns the files whose content is in git itself. */
async function exportFromLfs({ scratch, repository, observer }, tree, entries, target, tally) {
    const pointers = await findPointers(scratch.git, entries.filter(isRegularFile).map(({ id }) => id));
    const inGit = [];
    const unavailable = [];
    for (const entry of entries) {
        const pointer = isRegularFile(entry) ? pointers.get(entry.id) : undefined;
        if (!pointer) {
            inGit.push(entry);
            continue;
        }
        const sink = target.open(entry);
        try {
            await downloadLfsObject(repository, pointer, sink.write).finally(sink.end);
            tally(pointer.size);
        }
        catch (error) {
            if (!(error instanceof Failure))
                throw error;
            target.drop(entry);
            unavailable.push({ ...entry, failure: error });
        }
    }
    if (!unavailable[0])
        return inGit;
    if (await tracksLfs(scratch.git, repository, [tree])) {
        observer.problem(`${listPaths(unavailable)} could not be restored. ${unavailable[0].failure.message}`);
        return inGit;
    }
    observer.warn(`${listPaths(unavailable)}: restored as stored, which is a Git LFS pointer whose content is not to be had.`);
    return [...inGit, ...unavailable];
}

;// CONCATENATED MODULE: ./src/content/streams.ts


const nothing = () => undefined;
const STANDARD_OUTPUT = 1;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));
/** For checking files without keeping them. */
const nowhere = { open: () => ({ write: nothing, end: nothing }), drop: nothing };
const standardOutput = { open: () => ({ write: writeOut, end: nothing }), drop: nothing };
/** Waits for a slow reader, where `process.stdout` would gather the whole dump in memory. */
function writeOut(chunk) {
    for (let done = 0; done < chunk.length;) {
        try {
            done += (0,external_node_fs_namespaceObject.writeSync)(STANDARD_OUTPUT, chunk, done);
        }
        catch (error) {
            if (errorCode(error) !== 'EAGAIN') {
                throw new Failure(`Cannot write to standard output (${messageOf(error)}).`, 'Only part of the file was written.');
            }
            Atomics.wait(NEVER_WOKEN, 0, 0, 0.25);
        }
    }
}

;// CONCATENATED MODULE: ./src/commands/restore.ts

















/** With room for the workflows and a README beside an emptied dump. */
const MAY_BE_HOLLOW = 64 * 1024;
async function restore(session) {
    const { options } = session;
    const folder = chooseFolder(options);
    const keys = await Keyring.loadIfGiven(options.key);
    const { survey, catalog } = await readCatalog(session);
    const choice = chooseAndTell(session, catalog, options.at);
    const wanted = await restore_select(session, catalog, choice.entry.backup, keys);
    const write = () => folder === undefined ? writeToStandardOutput(session, wanted) : writeToFolder(session, wanted, folder);
    const written = options.dryRun ? { files: wanted.files.length, bytes: null } : await write();
    if (written.bytes !== null && written.bytes < MAY_BE_HOLLOW) {
        await warnIfHollow(session, catalog, choice.entry);
    }
    return {
        command: 'restore',
        source: survey.source,
        ...summariseChoice(choice),
        path: folder ?? '-',
        ...written,
    };
}
/** Whoever needs a backup may not know that its job had broken. */
async function warnIfHollow(session, { source, entries }, chosen) {
    const { observer, options } = session;
    const backups = entries.slice(0, entries.indexOf(chosen) + 1).map(({ backup }) => backup);
    // The files are in place, so a fault in this must not fail the run.
    const good = await new Inspector(session, source).lastWithContent(backups).catch(() => undefined);
    if (!good)
        return;
    observer.warn(`This backup has no file over ${HOLLOW_BYTES} bytes, as from a broken job. ` +
        `The last before it with content is ${nameOf(good, options.clock)}: give at ${shortId(good.backupId)}.`);
}
/** Undefined for standard output. */
function chooseFolder(options) {
    if (options.stdout) {
        if (options.files.length === 1 && options.path === undefined)
            return undefined;
        throw new BadInput('--stdout writes one file. Name exactly one, and leave out --to.');
    }
    const folder = demand(options.path, 'restore needs the folder to write to: the input path, or --to.');
    checkDestination(folder, options);
    return folder;
}
async function restore_select(session, catalog, backup, keys) {
    const { options, scratch, observer } = session;
    const title = `backup ${nameOf(backup, options.clock)}`;
    const entries = await listTree(scratch.git, backup.tree, { recursive: true });
    const contents = await readContents(session, { backup, entries, title }, keys);
    const recorded = options.metadata === false ? [] : (contents.manifest?.metadata ?? []);
    if (options.metadata && recorded.length === 0) {
        observer.notice(`The ${title} has no record of modes, owners and times. Give metadata to snapshot for that.`);
    }
    const selection = new Selection(options.files);
    const [missing] = selection.missingFrom([
        ...contents.files,
        ...recorded.filter(({ isFolder }) => isFolder),
    ]);
    if (missing !== undefined) {
        const paths = contents.files.map(({ path }) => readablePath(path));
        const hint = (await whereToFind(session, catalog, missing, keys)) || didYouMean(readablePath(missing), paths);
        throw new BadInput(`files: the ${title} has no ${quotePath(missing)}.${hint || ` It holds ${listOf(paths, 5) || 'no file'}.`}`);
    }
    const asked = contents.files.filter(({ path }) => selection.has(path));
    const unsafe = asked.filter(({ path }) => !isSafePath(path));
    if (unsafe.length > 0) {
        observer.problem(`Left out ${namesOf(unsafe)}: such a path could lead out of the folder, or into git's own data.`);
    }
    if (asked.length === unsafe.length && selection.names.size === 0) {
        observer.warn(`The ${title} holds no file. Ask for an earlier one.`);
    }
    // The folders above a file that is asked for come back with it, but the top one only with everything.
    const above = new Set([...selection.names].flatMap(pathAndFolders));
    const metadata = recorded.filter(({ path }) => (selection.has(path) || above.has(path)) && (path === '' || isSafePath(path)));
    return { tree: backup.tree, files: asked.filter(({ path }) => isSafePath(path)), metadata, keys };
}
async function whereToFind(session, catalog, path, keys) {
    const versions = await traceFiles(session, catalog, new Selection([readablePath(path)]), keys);
    const last = versions.findLast(({ holdsAny }) => holdsAny)?.entry.backup;
    return last
        ? ` The last backup that has it is ${nameOf(last, session.options.clock)}: give at ${shortId(last.backupId)}.`
        : '';
}
function namesOf(entries) {
    return listOf(entries.map(({ path }) => quotePath(path)));
}
function writeToFolder(session, wanted, folder) {
    const { observer } = session;
    const { metadata } = wanted;
    const submodules = wanted.files.filter(({ mode }) => mode === MODE.submodule);
    const files = wanted.files.filter(({ mode }) => mode !== MODE.submodule);
    if (submodules.length > 0) {
        observer.notice(`The backup holds only a commit id for the submodule ${namesOf(submodules)}, so that folder is empty.`);
    }
    return fillDestination(folder, { metadata, observer }, (staging) => {
        for (const { path } of [...submodules, ...metadata.filter(({ isFolder }) => isFolder)]) {
            staging.addFolder(path);
        }
        return exportFiles(session, { ...wanted, files }, staging);
    });
}
async function writeToStandardOutput(session, wanted) {
    const { files } = session.options;
    const [file] = wanted.files;
    if (!file || !isRegularFile(file) || !new Selection(files).names.has(file.path)) {
        throw new BadInput(`--stdout writes one file, and ${quote(files.join())} is a folder or a link.`);
    }
    // A reader such as psql acts on each line at once, so the whole file is checked before it gets the first.
    const checked = await exportFiles(session, wanted, nowhere);
    return checked.files === 0 ? checked : exportFiles(session, wanted, standardOutput);
}

;// CONCATENATED MODULE: ./src/github/rules.ts



const PATIENCE = 10;
/** A private repository on the free plan can have no rules. */
const PLAN_WITHOUT_RULES = /upgrade to|make this repository public/i;
const RULES = new Map([
    ['non_fast_forward', { stops: ['force'], meaning: 'blocks force pushes' }],
    ['update', { stops: ['extend', 'force'], meaning: 'restricts updates' }],
    ['creation', { stops: ['create'], meaning: 'restricts its creation' }],
    ['pull_request', { stops: ['extend', 'force'], meaning: 'requires a pull request' }],
    ['required_status_checks', { stops: ['extend', 'force'], meaning: 'requires status checks' }],
    [
        'required_signatures',
        {
            stops: ['create', 'extend', 'force'],
            meaning: 'requires signed commits, and rewritten commits are unsigned',
        },
    ],
]);
/** Warns of the pushes that GitHub's rules would refuse. It only advises, so it never fails. */
async function warnOfRules(api, slug, pushes, observer) {
    const client = await connectToApi({ ...api, timeout: Math.min(api.timeout, PATIENCE) }, 1);
    const unknown = (error) => {
        if (statusOf(error) === 403 && PLAN_WITHOUT_RULES.test(messageOf(error)))
            return;
        observer.notice(`GitHub did not tell all the rules of ${slug} (${messageOf(error)}), so a push may yet be refused.`);
    };
    const warnings = await Promise.all(pushes.map((push) => obstaclesTo(push, client, slug, unknown)));
    for (const warning of warnings.flat())
        observer.warn(warning);
}
async function obstaclesTo({ branch, kind }, client, slug, unknown) {
    const [owner = '', repo = ''] = slug.split('/');
    const { getBranch, getBranchRules } = client.rest.repos;
    const [types = [], isProtected] = await Promise.all([
        client
            .paginate(getBranchRules, { owner, repo, branch, per_page: 100 })
            .then((rules) => rules.map(({ type }) => type))
            .catch(unknown),
        kind === 'force' &&
            getBranch({ owner, repo, branch })
                .then(({ data }) => data.protected)
                .catch(unknown),
    ]);
    const warnings = [...RULES]
        .filter(([type, { stops }]) => types.includes(type) && stops.includes(kind))
        .map(([type, { meaning }]) => `The push to ${branch} would be refused: a ruleset ${meaning} (${type}). Lift that rule for ${branch}, ${BYPASS}`);
    if (warnings.length > 0 || !isProtected)
        return warnings;
    return [
        `The push to ${branch} may be refused: the branch is protected. Allow force pushes on it, ${BYPASS}`,
    ];
}

;// CONCATENATED MODULE: ./src/plan/holders.ts


function findHolders(graph, otherRefs, plan) {
    const folds = plan.branches.flatMap(({ backups }) => backups.filter(({ folded }) => folded));
    const wasFolded = foldedStretches(folds);
    const foldStarts = new Set(folds.map(({ folded }) => folded?.since));
    const add = (tally, { backupId, time }) => {
        const isKept = plan.kept.has(backupId);
        const expiresNow = plan.expired.has(backupId);
        return {
            expired: tally.expired + Number(expiresNow || (!isKept && wasFolded(time))),
            related: tally.related || isKept || expiresNow || foldStarts.has(time),
        };
    };
    // A tag on every backup must not cost a walk of the whole history each.
    const tallies = new Map();
    const tallyOf = (tip) => {
        const line = [];
        let below = tip;
        while (below && !tallies.has(below) && below.parents.length < 2) {
            line.push(below);
            below = graph.get(below.parents[0] ?? '');
        }
        let tally = { expired: 0, related: false };
        if (below) {
            tallies.set(below, (tally = tallies.get(below) ?? [...reachableFrom(graph, below)].reduce(add, tally)));
        }
        for (const commit of line.reverse())
            tallies.set(commit, (tally = add(tally, commit)));
        return tally;
    };
    return [...otherRefs].flatMap(([ref, id]) => {
        const tip = graph.get(id);
        if (!tip || tip.pin !== undefined)
            return [];
        const { expired, related } = tallyOf(tip);
        return related && expired > 0 ? [{ ref, expired }] : [];
    });
}

;// CONCATENATED MODULE: ./src/report/rotation.ts






function summarisePlan(plan) {
    return {
        policy: policySentence(plan.branches.flatMap(({ tiers }) => tiers)),
        wouldChange: plan.rewrites.length > 0,
        kept: plan.kept.size,
        expired: plan.expired.size,
        tiers: plan.branches.flatMap((branch) => branch.tiers.map((tier) => summariseTier(branch, tier))),
        backups: judgedBackups(plan),
    };
}
/** A branch's only tier answers for all that is on it, also what stays for another branch's sake. */
function rotation_holds({ tiers }, tier, { keep, reasons }) {
    return keep && (tiers.length === 1 || reasons.some((reason) => reason.tier === tier.name));
}
function summariseTier(branch, tier) {
    const { backups, verdicts, layout, survivors } = branch;
    const kept = backups.filter((_, position) => rotation_holds(branch, tier, required(verdicts[position], 'a verdict')));
    const heldBefore = backupIds(branch.held.backups);
    const [oldest, newest] = [-1, 1].map((sign) => maxBy(kept, ({ time }) => sign * time));
    return {
        name: tier.name,
        branch: branch.branch,
        fedFrom: layout.kind === 'fed' ? layout.from : null,
        keep: describeKeep(tier),
        sample: tier.sample,
        keepLast: tier.keepLast,
        kept: kept.length,
        added: kept.filter(({ backupId }) => !heldBefore.has(backupId)).length,
        folded: backups.length - survivors.length,
        oldest: oldest ? isoTime(oldest.time) : null,
        newest: newest ? isoTime(newest.time) : null,
    };
}
function judgedBackups({ branches }) {
    const unjudged = { kept: false, tiers: [], reasons: [] };
    const fates = new Map();
    for (const branch of branches) {
        // There are few distinct fates, so backups share them.
        const successors = new Map();
        branch.backups.forEach(({ backupId }, position) => {
            const verdict = required(branch.verdicts[position], 'a verdict');
            const fate = fates.get(backupId) ?? unjudged;
            const byVerdict = getOrCreate(successors, fate, () => new Map());
            const next = getOrCreate(byVerdict, verdict, () => ({
                kept: fate.kept || verdict.keep,
                tiers: [
                    ...fate.tiers,
                    ...branch.tiers.filter((tier) => rotation_holds(branch, tier, verdict)).map(({ name }) => name),
                ],
                reasons: [...fate.reasons, ...verdict.reasons],
            }));
            fates.set(backupId, next);
        });
    }
    return mergeHistories(branches.map(({ backups }) => backups)).map((backup) => {
        const { id, time, subject } = summariseBackup(backup);
        const { kept, tiers, reasons } = fates.get(backup.backupId) ?? unjudged;
        return { id, time, subject, kept, tiers, reasons };
    });
}

;// CONCATENATED MODULE: ./src/repository/undo-points.ts






const undo_points_NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-(\d+)$/;
const MOVE = /^Moved: refs\/heads\/([^ \n]+) (none|[0-9a-f]{40,64}) ([0-9a-f]{40,64})$/gm;
const RECORD_MOVE = /^Recorded: (refs\/backup-rotator\/setup\/[^ \n]+) ([0-9a-f]{40,64})$/gm;
/** Oldest first. The names say enough, so nothing is fetched. */
function listUndoPoints(refs) {
    return [...refsUnder(refs.ids, UNDO_POINTS)]
        .filter(([name]) => undo_points_NAME.test(name))
        .map(([name, id]) => ({
        name,
        ref: UNDO_POINTS + name,
        id,
        time: secondsOf(name.replace(undo_points_NAME, '$1-$2-$3T$4:$5:$6Z')),
        number: Number(name.replace(undo_points_NAME, '$7')),
    }))
        .filter(({ time }) => !Number.isNaN(time))
        .sort((a, b) => a.number - b.number || a.time - b.time);
}
/** The deletions of the undo points from before `cutoff`, and of what a killed run left. */
function obsoleteRefs(refs, cutoff) {
    const stale = listUndoPoints(refs).filter(({ time }) => time < cutoff);
    return [
        ...stale.map(({ ref, id }) => deletion(ref, id)),
        ...[...refsUnder(refs.ids, TRANSFERS)].map(([name, id]) => deletion(TRANSFERS + name, id)),
    ];
}
function writeUndoPoint(scratch, refs, { moves, originals, records, now, }) {
    const number = (listUndoPoints(refs).at(-1)?.number ?? 0) + 1;
    const lines = moves.map(({ branch, before, after }) => `Moved: ${BRANCHES}${branch} ${before ?? 'none'} ${after}\n`);
    // A first record stays: it holds nothing but what was asked for, and there is none to go back to.
    const replaced = records.flatMap(({ ref, from, to }) => (from && to ? [{ ref, from }] : []));
    lines.push(...replaced.map(({ ref, from }) => `Recorded: ${ref} ${from}\n`));
    const id = writeCarrier(scratch, {
        parents: [
            ...moves.map(({ before }) => before).filter(isDefined),
            ...originals,
            ...replaced.map(({ from }) => from),
        ],
        message: `Undo point of the rotation at ${isoTime(now)}\n\n${lines.join('')}`,
        time: now,
    });
    return { ref: `${UNDO_POINTS}${isoTime(now).replace(/[-:]/g, '')}-${number}`, id };
}
/** What each point's rotation did. The points must have been fetched. */
async function readRotations(scratch, points) {
    const ids = points.map(({ id }) => id);
    const contents = await readObjects(scratch.git, ids);
    return points.map((point) => {
        const text = required(contents.get(point.id), 'an undo point').toString();
        const matches = [...text.matchAll(MOVE)];
        if (matches.length === 0) {
            throw new Failure(`The undo point ${point.name} names no branch, so it cannot be used.`);
        }
        const moves = matches.map(([, branch = '', before, after = '']) => ({
            branch,
            before: before === 'none' ? undefined : before,
            after,
        }));
        return {
            ...point,
            moves,
            records: [...text.matchAll(RECORD_MOVE)].map(([, ref = '', id = '']) => [ref, id]),
        };
    });
}

;// CONCATENATED MODULE: ./src/plan/freshness.ts




/** A date in the future must not make a stalled job look alive. */
function newestBelieved(backups, now) {
    const believed = backups.filter((backup) => !isFutureDated(backup, now));
    return maxBy(believed, ({ time }) => time);
}
/** Says so where the newest backup is older than `limit`, which the sentence calls `limitName`. */
function staleness(newest, limit, limitName, { now, calendar }) {
    if (limit === 'forever' || (newest && newest.time >= calendar.before(now, limit)))
        return undefined;
    const finding = newest
        ? `The newest backup, of ${calendar.format(newest.time)}, is ${elapsed(now - newest.time)} old: older than`
        : 'No backup has a believable date within';
    return `${finding} ${limitName} (${describeDuration(limit)}). Check the job that makes the backups.`;
}

;// CONCATENATED MODULE: ./src/plan/plan.ts







/** The first half of planning. It tells which trees the second half needs an inventory of. */
function judgeBranches(arranged, source, clock) {
    return arranged
        .filter(({ running }) => running)
        .map((branch) => {
        const { backups } = branch.candidates;
        let verdicts = applyTiers(backups, branch.tiers, clock);
        const union = verdictUnion();
        for (const { ids, verdict } of arranged
            .map((other) => claimOn(branch, other, source))
            .filter(isDefined)) {
            verdicts = verdicts.map((own, position) => ids.has(backups[position]?.backupId ?? '') ? union(own, verdict) : own);
        }
        return { ...branch, backups, verdicts };
    });
}
/** What `branch` must go on holding for the sake of `other`. */
function claimOn({ branch, candidates }, other, source) {
    if (other.anchor && branch === source) {
        return { ids: backupIds([other.anchor]), verdict: keepFor(other.branch, 'anchor') };
    }
    if (other.running || other.layout.kind !== 'fed' || other.layout.from !== branch)
        return undefined;
    const wanted = backupIds(other.candidates.backups);
    const held = backupIds(other.held.backups);
    const waiting = candidates.backups.filter(({ backupId }) => wanted.has(backupId) && !held.has(backupId));
    return { ids: backupIds(waiting), verdict: keepFor(other.branch, 'waiting') };
}
function completePlan(judged, source, inventory) {
    const droughts = findDroughts(judged, inventory);
    const rescued = judged.map((branch) => ({ ...branch, ...keepLastGood(branch, inventory) }));
    const keptAnywhere = ({ backupId }) => rescued.some(({ backups, verdicts }) => backups.some((other, position) => other.backupId === backupId && verdicts[position]?.keep));
    const endangered = backupIds(droughts.map(({ good }) => good).filter((good) => !keptAnywhere(good)));
    const branches = rescued.map((branch) => {
        const { backups, tiers } = branch;
        const lastGood = keepFor(tiers[0]?.name ?? branch.branch, 'last-good');
        const verdicts = branch.verdicts.map((own, position) => endangered.has(backups[position]?.backupId ?? '') ? lastGood : own);
        return { ...branch, verdicts, survivors: backups.filter((_, position) => verdicts[position]?.keep) };
    });
    const rewrites = [];
    for (const branch of branches) {
        const sourceRewrite = rewrites.find((other) => other.branch === source);
        const rewrite = rewriteOf(branch, sourceRewrite);
        if (rewrite)
            rewrites.push(rewrite);
    }
    const kept = backupIds(branches.flatMap(({ survivors }) => survivors));
    const expired = new Set();
    for (const { backups } of branches) {
        for (const { backupId } of backups)
            if (!kept.has(backupId))
                expired.add(backupId);
    }
    return { branches, rewrites, droughts, kept, expired };
}

;// CONCATENATED MODULE: ./src/commands/rotate/planning.ts










/** Past this, planning twice costs more than a round trip. */
const MOST_BACKUPS_GUESSED = 2000;
async function planRotation(session, survey, policy) {
    const { scratch, options } = session;
    const { source } = survey;
    const judged = judge(session, survey, policy);
    const write = (rewrites) => writeCommits(scratch, rewrites, options.engine);
    const inspector = new Inspector(session, source);
    await inspector.prepare(judged);
    // Looking for broken backups takes a round trip and seldom changes the plan, so the commits are written meanwhile.
    const inspecting = inspector.inspect(judged);
    const guesses = !options.dryRun && sumOf(judged, ({ backups }) => backups.length) <= MOST_BACKUPS_GUESSED;
    const guess = guesses ? completePlan(judged, source, ALL_SOUND).rewrites : [];
    const early = guess.length > 0 ? write(guess) : undefined;
    await Promise.allSettled([inspecting, early]);
    const plan = completePlan(judged, source, await inspecting);
    return {
        plan,
        write: () => (early && (0,external_node_util_.isDeepStrictEqual)(guess, plan.rewrites) ? early : write(plan.rewrites)),
    };
}
function judge({ options }, survey, policy) {
    const { clock, maxAge } = options;
    const { source } = survey;
    requireTiers(policy, source, policy.record?.tiers);
    const arranged = arrangeBranches(survey, policy, source, policy.clock);
    refuseSharedTiers(survey, arranged);
    const judged = judgeBranches(arranged, source, policy.clock);
    if (maxAge) {
        const candidates = judged.flatMap(({ backups }) => backups);
        const complaint = staleness(newestBelieved(candidates, clock.now), maxAge, 'max-age', clock);
        if (complaint !== undefined)
            throw new Failure(complaint);
    }
    return judged;
}

;// CONCATENATED MODULE: ./src/commands/rotate/remarks.ts













const MOST_RESCUES_TOLD = 5;
/** What needs no action is warned of for this long, and is afterwards only a reason in the table. */
const NEWS_SECONDS = 7 * 86_400;
function remarkOnRotation(session, survey, plan, holders) {
    const { observer, options } = session;
    const { source } = survey;
    const survivors = plan.branches.flatMap((branch) => branch.survivors);
    const { clock } = options;
    const warnings = [
        ...dateWarnings(survivors, plan, clock),
        ...plan.droughts.map((drought) => describeDrought(drought, clock)),
        ...rescueWarnings(plan, clock),
        ...authorWarnings(plan, clock),
        ...unfedWarnings(survey, plan),
    ];
    for (const warning of warnings)
        observer.warn(warning);
    const feedsTiers = plan.branches.some(({ layout }) => layout.kind === 'fed');
    if (feedsTiers && !plan.branches.some(({ branch }) => branch === source)) {
        const expired = holders.find(({ ref }) => ref === BRANCHES + source)?.expired ?? 0;
        observer.notice(`${source} was not rotated, so it still holds ${count(branchHistory(survey, source).backups.length, 'backup')}, ` +
            `${expired} of them expired. Only listing it as a tier ("${source}: 2 days") frees their space.`);
    }
}
/** Whether the attributes really name LFS is in their content, which a rotation does not fetch. */
async function noteLfs(session, { branches }) {
    const newest = required(branches.flatMap(({ survivors }) => survivors).at(-1), 'a survivor');
    const root = await topLevelOf(session, newest.tree);
    if (root.some(({ path }) => path === '.gitattributes' || path === '.lfsconfig')) {
        session.observer.notice('If these backups use Git LFS: rotation leaves the pointers as they are, and frees no LFS storage.');
    }
}
function* dateWarnings(survivors, { branches }, clock) {
    const future = unique(branches.flatMap((branch) => {
        const { backups } = branch;
        // It is no news once the job has been back at the right time for a while.
        const settled = backups.findLastIndex(({ time }) => time < clock.now - NEWS_SECONDS);
        const isFirstSight = firstSight(branch, branches);
        return backups
            .filter((backup, position) => isFutureDated(backup, clock.now) && (position > settled || isFirstSight(backup)))
            .map((backup) => nameOf(backup, clock));
    }));
    if (future.length > 0) {
        yield (`Kept ${count(future.length, 'backup')} dated in the future: ${listOf(future, 3)}. ` +
            'Check the clock of the job that makes the backups.');
    }
    const tiers = branches.flatMap((branch) => branch.tiers).filter((tier) => !keepsByCount(tier));
    const shortest = maxBy(tiers, ({ keep }) => -roughSeconds(keep));
    if (!shortest)
        return;
    const stale = staleness(newestBelieved(survivors, clock.now), shortest.keep, `the window of ${shortest.name}`, clock);
    if (stale !== undefined)
        yield stale;
}
/** Tells whether no earlier rotation has judged a backup on this branch. */
function firstSight({ held }, all) {
    let known;
    const wasRotated = all.some((branch) => branch.held.backups.some(isRewritten));
    return ({ backupId }) => !wasRotated || !(known ??= backupIds(held.backups)).has(backupId);
}
function newRescues(branch, all, now) {
    const { backups, rescues, tiers } = branch;
    const isFirstSight = firstSight(branch, all);
    // Where a tier on the same branch keeps every backup, a rescue begins only as that lets go.
    const delay = Math.max(0, ...tiers.filter(({ sample }) => sample === 'all').map(({ keep }) => roughSeconds(keep)));
    return rescues.filter(({ good }) => {
        const next = required(backups[backups.indexOf(good) + 1], 'a later backup');
        const followsDirectly = branch.held.backups.at(-1) === good || isFirstSight(good);
        return good.time >= now - NEWS_SECONDS - delay || (followsDirectly && isFirstSight(next));
    });
}
function describeSymptom({ good, symptom }, clock) {
    const earlier = nameOf(good, clock);
    if (symptom.kind === 'emptied') {
        return `${quote(readablePath(symptom.path))} has only ${count(symptom.after, 'byte')}, unlike the files of ${earlier}`;
    }
    const { kind, before, after } = symptom;
    return kind === 'files'
        ? `it has ${count(after, 'non-empty file')} where ${earlier} has ${before}`
        : `it has ${byteSize(after)} where ${earlier} has ${byteSize(before)}`;
}
/** Code that people commit beside the data loses its history like any backup. */
function* authorWarnings({ branches }, clock) {
    for (const { branch, layout, backups, verdicts } of branches) {
        if (layout.kind === 'fed' || verdicts.every(({ keep }) => keep))
            continue;
        const relatives = branches
            .filter(({ origin }) => origin === branch)
            .map((other) => other.backups.slice(-1000));
        const isUsual = byUsualAuthor(mergeHistories(relatives));
        const foreign = backups.filter((backup, position) => !verdicts[position]?.keep && !isUsual(backup));
        if (foreign.length === 0)
            continue;
        const names = foreign.map((commit) => `${nameOf(commit, clock)} by ${quote(authorName(commit))}, ${quote(commit.subject)}`);
        yield (`${branch} folds ${count(foreign.length, 'commit')} by another author than the backups' usual one: ${listOf(names, 3)}. ` +
            'Their changes stay in the later commits, but not their history. To keep that, put the backups on a branch of their own, with source.');
    }
}
function rescueWarnings({ branches }, clock) {
    const rescues = branches
        .flatMap((branch) => newRescues(branch, branches, clock.now))
        .sort((a, b) => b.good.time - a.good.time);
    const warnings = [...new Map(rescues.map((rescue) => [rescue.good.backupId, rescue])).values()].map((rescue) => `Backup ${nameOf(rescue.suspect, clock)} looks broken: ${describeSymptom(rescue, clock)}. ` +
        'That one is kept too, as the last good backup.');
    const untold = warnings.splice(MOST_RESCUES_TOLD).length;
    return untold > 0
        ? [...warnings, `${count(untold, 'older backup')} stayed for the same reason.`]
        : warnings;
}
/** A tier that is only ever given inline is unknown to a run that does not list it. */
function* unfedWarnings(survey, { branches }) {
    for (const [branch, tip] of survey.tips) {
        const from = survey.graph.get(tip)?.copiedFrom;
        const upstream = branches.find((other) => other.branch === from);
        if (!upstream || branches.some((other) => other.branch === branch))
            continue;
        const kept = backupIds(upstream.survivors);
        const arrivals = backupsBeyond(upstream.held, backupIds(branchHistory(survey, branch).backups));
        const missed = arrivals.filter(({ backupId }) => !kept.has(backupId)).length;
        if (missed === 0)
            continue;
        yield (`${upstream.branch} folds ${count(missed, 'backup')} that ${branch} was never offered, as no tier of this run ` +
            `names it. List that tier too, or delete the branch if it is no longer wanted.`);
    }
}

;// CONCATENATED MODULE: ./src/commands/rotate/rotate.ts


















async function rotate(session) {
    const { options, repository } = session;
    const { survey, plan, published } = await untilSettled(session, async () => {
        const survey = await takeSurvey(session);
        const policy = await loadPolicy(session, survey);
        const planned = await planRotation(session, survey, policy);
        await noteLfs(session, planned.plan);
        return { survey, ...planned, published: await carryOut(session, survey, planned, policy.nextRecord) };
    });
    const rotated = plan.branches.map(({ branch }) => BRANCHES + branch);
    const otherRefs = new Map([...survey.targets].filter(([ref]) => !rotated.includes(ref)));
    const holders = findHolders(survey.graph, otherRefs, plan);
    remarkOnRotation(session, survey, plan, holders);
    if (options.dryRun)
        await askGitHub(session, plan);
    else
        await repository.compact(rotated);
    const { backups, ...summary } = summarisePlan(plan);
    return {
        command: 'rotate',
        source: survey.source,
        ...published,
        ...summary,
        undoWindow: describeDuration(options.undoWindow ?? {}),
        holders,
        mirrors: await updateMirrors(session, { source: survey.source, expired: plan.expired }),
        backups,
    };
}
async function carryOut(session, survey, planned, record) {
    const { plan } = planned;
    const { undoWindow, clock, dryRun } = session.options;
    const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
    const obsolete = obsoleteRefs(survey.refs, cutoff);
    const undoPointsHeld = listUndoPoints(survey.refs).filter(({ time }) => dryRun || time >= cutoff).length;
    const records = recordChanges(session.scratch, survey, record);
    if (!dryRun && plan.rewrites.length > 0) {
        const published = await publish(session, survey, planned, { obsolete, records });
        return { ...published, undoPointsHeld: undoPointsHeld + Number(published.undoPoint !== null) };
    }
    if (!dryRun && records.length > 0)
        await session.repository.publish({ changes: [], records });
    if (!dryRun)
        await session.repository.discard(obsolete);
    const moves = plan.rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip }));
    return { changed: false, engine: null, undoPoint: null, undoPointsHeld, moves };
}
/** The record, and the deletion of those under names that the source no longer has. */
function recordChanges(scratch, { refs, source, tips }, record) {
    const left = [...refsUnder(refs.ids, RECORDS)].filter(([name]) => record.formerly.has(name) && !tips.has(name));
    return [
        recordChange(scratch, refs, source, record),
        ...left.map(([name, id]) => deletion(RECORDS + name, id)),
    ].filter(isDefined);
}
async function publish({ scratch, repository, options, observer }, { refs }, { plan, write }, { obsolete, records }) {
    const originals = originalsOf(plan.rewrites);
    observer.progress(`Writing ${count(originals.length, 'commit')}`);
    const { engine, branches } = await write();
    const moves = branches.map(({ branch, oldTip, newTip }) => ({
        branch,
        before: oldTip,
        after: required(newTip, 'a new tip'),
    }));
    const undoPoint = writeUndoPoint(scratch, refs, { moves, originals, records, now: options.clock.now });
    const temporary = options.undoWindow === undefined;
    observer.progress(`Updating ${count(moves.length, 'branch', 'branches')}`);
    const changes = moves.map(({ branch, before, after }) => ({
        ref: BRANCHES + branch,
        from: before,
        to: after,
    }));
    await repository.publish({
        changes: changes.reverse(),
        carrier: { ...undoPoint, temporary },
        obsolete,
        records,
    });
    return {
        changed: true,
        engine,
        undoPoint: temporary ? null : undoPoint.ref,
        moves: moves.map(summariseMove),
    };
}
async function askGitHub({ options, repository, observer }, { rewrites }) {
    const slug = gitHubSlug(repository.url, options.serverUrl);
    if (slug === undefined || rewrites.length === 0)
        return;
    const pushes = rewrites.map(({ branch, oldTip, onto }) => {
        if (oldTip === undefined)
            return { branch, kind: 'create' };
        return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
    });
    await warnOfRules(options, slug, pushes, observer);
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(298);
var ignore_default = /*#__PURE__*/__nccwpck_require__.n(ignore);
;// CONCATENATED MODULE: ./src/content/patterns.ts


/** Matches a tree's paths as a .gitignore with these lines would. A folder's path ends in a slash. */
function matcherOf(patterns) {
    if (patterns.length === 0)
        return () => false;
    // Users write "./cache" for the one at the top, which git would never match.
    const lines = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'));
    const rules = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return (path) => rules.ignores(readablePath(path));
}

;// CONCATENATED MODULE: ./src/content/store-folder.ts










/** Before each further try at the files that changed or could not be read. */
const PAUSES_MS = [50, 250, 750];
/** Stores a listed folder's content in the scratch repository. */
async function storeFolder({ scratch, observer }, listing, options, base) {
    const total = byteSize(sumOf(listing.files, ({ stats }) => stats.size));
    let done = 0;
    const packer = new Packer(scratch, options, base, (bytes) => {
        observer.tick(`Read ${byteSize((done += bytes))} of ${total}`);
    });
    const { files, unreadable } = await readAll(packer, listing.files);
    const skipped = [...listing.unreadable, ...unreadable];
    await packer.settle();
    refuseSkipped(skipped, options);
    const manifest = manifestOf(files, listing, options);
    const entries = files.flatMap((file) => entriesOf(file, options.keys !== undefined));
    if (manifest)
        refuseClashes(files, entries);
    const path = options.keys ? ENCRYPTED_MANIFEST : MANIFEST;
    const bytes = manifest && writeManifest(manifest);
    if (bytes && bytes.length > LIMITS.manifestBytes) {
        throw new Failure(`The manifest would be over ${byteSize(LIMITS.manifestBytes)}. Store fewer files, as in one tar file.`);
    }
    const isUnchanged = base.manifest && bytes?.equals(writeManifest(base.manifest));
    const earlier = isUnchanged ? base.entries.find((entry) => entry.path === path)?.id : undefined;
    const id = (await packer.finish(earlier === undefined ? bytes : undefined)) ?? earlier;
    if (id !== undefined)
        entries.push({ path, mode: MODE.file, id });
    const wantsDeltas = packer.newBytes.whole > packer.newBytes.packed;
    return { files, skipped, entries, hasManifest: manifest !== undefined, wantsDeltas };
}
function refuseSkipped(skipped, { bestEffort }) {
    if (skipped.length === 0 || bestEffort)
        return;
    const names = listOf(skipped.map(({ path, reason }) => `${readablePath(path)} (${reason})`), 5);
    throw new Failure(`Cannot read ${names}. Check the permissions, and that the job which writes there has finished. ` +
        'To store the rest without such files, give exclude or best-effort.');
}
async function readAll(packer, listed) {
    const files = [];
    let left = listed;
    for (let round = 0;; round++) {
        const failed = [];
        for (const file of left) {
            try {
                files.push(await readOne(packer, file));
            }
            catch (error) {
                if (!(error instanceof Unreadable))
                    throw error;
                failed.push({ ...file, reason: error.message });
            }
        }
        const pause = PAUSES_MS[round];
        if (failed.length === 0 || pause === undefined)
            return { files: files.sort(byPath), unreadable: failed };
        await (0,external_node_timers_promises_namespaceObject.setTimeout)(pause);
        left = failed;
    }
}
async function readOne(packer, listed) {
    const file = OpenFile.open(listed);
    try {
        const { path, mode, size, stats } = file;
        return { path, mode, size, stats, stored: await packer.store(file) };
    }
    finally {
        file.close();
    }
}
function manifestOf(files, { folders }, options) {
    const packed = files.flatMap(({ path, mode, size, stored }) => 'parts' in stored ? [{ path, mode, size, ...stored }] : []);
    if (packed.length === 0 && !options.metadata)
        return undefined;
    const metadata = (options.metadata ? [...folders, ...files] : []).sort(byPath).map(({ path, stats }) => ({
        path,
        isFolder: stats.isDirectory(),
        permissions: stats.mode & 0o7777,
        uid: stats.uid,
        gid: stats.gid,
        modified: Math.round(stats.mtimeMs * 1000) / 1e6,
    }));
    return { recipients: options.keys?.recipients ?? [], files: packed, metadata };
}
function entriesOf({ path, mode, stored }, encrypted) {
    if ('id' in stored)
        return [{ path, mode, id: stored.id }];
    return stored.parts.map(({ name, id }) => ({
        path: placeOfPart(path, name, encrypted),
        mode: MODE.file,
        id,
    }));
}
function isSplit({ stored }) {
    return 'parts' in stored && stored.parts[0]?.name !== undefined;
}
function refuseClashes(files, entries) {
    const reserved = new Set([OWN_FOLDER, ...files.filter(isSplit).map(({ path }) => path + PARTS)]);
    const clash = files.flatMap(({ path }) => pathAndFolders(path)).find((path) => reserved.has(path)) ??
        findClash(entries.map(({ path }) => path));
    if (clash === undefined)
        return;
    throw new Failure(`The folder has its own ${readablePath(clash)}, a name that this backup needs for its parts or its manifest. ` +
        'Rename it, or exclude it.');
}

;// CONCATENATED MODULE: ./src/commands/snapshot/carry-over.ts







/** What stays of the previous backup's files: workflows, the policy and `preserve`, unless the folder replaces them. */
async function carryOver(session, { source, plainFiles }, { entries, files }) {
    const { options, observer } = session;
    const isSetUp = setUpFiles(options.tiers, source);
    const isPreserved = matcherOf(options.preserve);
    const checkout = storedCheckout(session, source);
    const earlier = plainFiles
        .filter(({ path }) => isSetUp(path) || isPreserved(path) || /^[^/]*\.conf$/i.test(path))
        // Where the checkout itself is stored, a file that is not there was deleted on purpose.
        .filter(({ path }) => checkout === undefined || (0,external_node_fs_namespaceObject.existsSync)(diskPath(checkout, path)));
    if (earlier.length === 0)
        return [];
    // The host cannot run an encrypted workflow, so the plain one stays beside it. Any other file gives way.
    const packed = files.filter(({ path, stored }) => 'parts' in stored && !isSetUp(path));
    const own = [...entries, ...packed.map(({ path }) => ({ path, id: '' }))];
    const ownIds = new Map(own.map(({ path, id }) => [path, id]));
    const taken = new Set(own.flatMap(({ path }) => pathAndFolders(path)));
    const isFree = ({ path }) => !taken.has(path) && !pathAndFolders(path).some((part) => ownIds.has(part));
    const replaced = earlier.filter((entry) => isSetUp(entry.path) && !isFree(entry) && ownIds.get(entry.path) !== entry.id);
    if (replaced.length > 0) {
        observer.warn(`The folder has its own ${listPaths(replaced)}, which replaces the policy or workflow on ${source}.`);
    }
    const free = earlier.filter(isFree);
    const isWanted = ({ path }) => isSetUp(path) || isPreserved(path);
    // Only its content tells the conf file of a tier that this run does not name from a backed-up nginx.conf.
    const confs = await readSmallFiles(session, free.filter((entry) => !isWanted(entry) && isRegularFile(entry)).map(({ id }) => id));
    return free.filter((entry) => isWanted(entry) || isPolicy(confs.get(entry.id)));
}
function isPolicy(bytes) {
    try {
        const { keep, interval } = bytes ? parseConfFile('', bytes).settings : {};
        return (keep ?? interval) !== undefined;
    }
    catch (error) {
        if (error instanceof BadInput)
            return false;
        throw error;
    }
}
/** The source's checkout, where that is the very folder that is stored. */
function storedCheckout({ repository, options }, source) {
    const checkout = repository.checkoutOf(source);
    const isStored = checkout !== undefined &&
        (0,external_node_fs_namespaceObject.existsSync)(checkout) &&
        (0,external_node_fs_namespaceObject.realpathSync)(checkout) === (0,external_node_fs_namespaceObject.realpathSync)(options.path ?? '');
    return isStored ? checkout : undefined;
}

;// CONCATENATED MODULE: ./src/commands/snapshot/packing.ts








const GITHUB_FILE_LIMIT = 100 * 2 ** 20;
/** gzip and age make a file that does not compress a little larger. */
const SEALING_MARGIN = 0.999;
const WORTH_SPLITTING = 16 * 2 ** 20;
/** How this run stores files. All that is wrong with the key or the sizes is found before anything is sent. */
async function choosePacking(session, listing) {
    const { options, repository } = session;
    const { encrypt, recipients, bestEffort, metadata = false } = options;
    const key = encrypt
        ? demand(options.key, 'key: it is empty, and encrypt needs one. Check the name of the secret, or BACKUP_ROTATOR_KEY.')
        : undefined;
    const keys = key === undefined ? undefined : await Keyring.load(key, recipients);
    const isOnServer = gitHubSlug(repository.url, options.serverUrl) !== undefined;
    const splitOver = options.splitOver ?? (isOnServer ? GITHUB_FILE_LIMIT * (keys ? SEALING_MARGIN : 1) : Infinity);
    const packing = { keys, splitOver, bestEffort, metadata };
    checkSizes(session, listing, packing);
    return packing;
}
function checkSizes({ options, repository, observer }, { files }, { keys, splitOver }) {
    const wholeOver = (limit) => listOf(files
        .filter(({ stats }) => stats.size > limit && stats.size <= splitOver)
        .map(({ path, stats }) => `${readablePath(path)} (${byteSize(stats.size)})`));
    if (keys) {
        const large = options.splitOver === undefined ? wholeOver(WORTH_SPLITTING) : '';
        if (large) {
            observer.notice(`Encrypted in one piece, ${large} is stored whole after each change. With split-over: 8 MiB, only the parts that changed are.`);
        }
        return;
    }
    const tooLarge = wholeOver(GITHUB_FILE_LIMIT);
    if (tooLarge === '')
        return;
    const complaint = `Over GitHub's limit of 100 MiB for a file: ${tooLarge}.`;
    // Any other server may have another limit, even where it is that of GITHUB_SERVER_URL.
    if (gitHubSlug(repository.url, GITHUB_COM) === undefined) {
        observer.warn(`${complaint} Other hosts may take it. With split-over, it is stored in parts, and far faster.`);
    }
    else
        throw new Failure(`${complaint} Lower split-over.`, 'Nothing was uploaded.');
}
/** Encryption is never left by forgetting an input, and never entered without a word on what it does not cover. */
function checkEncryption({ options, observer }, previous, { keys }) {
    const { source, encrypted, manifest, files } = previous;
    if (options.encrypt === undefined && encrypted) {
        throw new BadInput(`The backups on ${source} are encrypted, and this one would not be. Give encrypt: true and the key; ` +
            'or, to store it in the clear, encrypt: false (--no-encrypt).');
    }
    if (options.encrypt === undefined && (options.key !== undefined || options.recipients.length > 0)) {
        observer.warn('A key is given, but not encrypt, so this backup is stored in the clear. Give encrypt, as true or false.');
    }
    const isSetUp = setUpFiles(options.tiers, source);
    if (keys && !encrypted && files.some(({ path }) => !isSetUp(path) && !isAboutTheRepository(path))) {
        observer.warn(`The earlier backups of ${source} stay plain, on every tier and mirror, and a host may keep them after they expire. ` +
            'To be rid of them, start a new repository.');
    }
    if (keys && manifest && manifest.recipients.join() !== keys.recipients.join()) {
        observer.notice(`The recipients changed, so all is encrypted anew, for ${listOf(keys.recipients)}. Earlier backups open only with the earlier keys.`);
    }
}

;// CONCATENATED MODULE: ./src/commands/snapshot/previous.ts








async function readPrevious(session, keys) {
    const { source, backup } = await findTip(session);
    if (!backup) {
        return { source, backup, encrypted: false, entries: [], files: [], plainFiles: [], manifest: undefined };
    }
    const entries = await listTree(session.scratch.git, backup.tree, { recursive: true });
    const encrypted = isEncrypted(backup, entries);
    const files = filesInTree(backup, entries);
    const names = new Set(files.map(({ path }) => path));
    const plainFiles = entries.filter(({ path }) => names.has(path));
    // A backup that cannot be built on must not stand in the way of the next one.
    const withoutIt = whereUnreadable((error) => {
        session.observer.warn(error instanceof Locked
            ? 'The key does not open the previous backup, so all is sent anew. Keep the old key: the earlier backups need it.'
            : `${error.message} Nothing was taken over from it.`);
    });
    const isOfUse = findManifest(backup, entries) && encrypted === (keys !== undefined);
    const title = `backup ${nameOf(backup, session.options.clock)}`;
    const contents = isOfUse
        ? await readContents(session, { backup, entries, title }, keys).catch(withoutIt)
        : undefined;
    return { source, backup, encrypted, entries, files, plainFiles, manifest: contents?.manifest };
}
async function findTip(session) {
    const { repository, options, observer, mirrors } = session;
    observer.progress(`Reading ${repository.label}`);
    const refs = await repository.listRefs();
    // Mirrors are sent whatever history they lack, so with them it has to be read.
    const reading = await readRefs(session, repository, refs, mirrors.length === 0);
    const { tips, graph } = reading;
    if (tips.size === 0)
        return { source: await startBranch(session), backup: undefined };
    const source = options.source ?? (await chooseSource(session, reading, refs.defaultBranch));
    if (!tips.has(source))
        observer.notice(`There was no branch ${source}, so this backup starts it.`);
    return { source, backup: graph.get(tips.get(source) ?? '') };
}
async function startBranch({ repository, options, observer }) {
    const stated = await repository.firstBranch();
    const branch = options.source ?? stated ?? USUAL_BRANCH;
    if (stated === undefined && options.source === undefined) {
        observer.warn(`${repository.label} is empty and does not tell its default branch, so this backup starts ${branch}. ` +
            `Its HEAD may name another: if a clone comes out empty, make ${branch} the default branch there.`);
    }
    return branch;
}
/** Far more than people commit between two backups. */
const LOOK_BACK = 100;
/** Those of the previous backup's files that no snapshot stored. */
async function committedByPeople({ repository, scratch, graph, mirrors }, { backup }, files) {
    if (!backup || files.length === 0)
        return [];
    if (!backup.snapshot && mirrors.length === 0) {
        await repository.fetchCommits([backup.id], { depth: LOOK_BACK });
    }
    let last = backup;
    if (!backup.snapshot) {
        const ids = await scratch.git.lines(['rev-list', `--max-count=${LOOK_BACK}`, backup.id]);
        await extendGraph(scratch.git, graph, ids, { tipsOnly: true });
        last = ids.map((id) => graph.get(id)).find((commit) => commit?.snapshot);
    }
    const wasPreserved = matcherOf(last?.snapshot?.preserve ?? []);
    if (last === backup)
        return files.filter(({ path }) => wasPreserved(path));
    const stored = last ? filesInTree(last, await listTree(scratch.git, last.tree, { recursive: true })) : [];
    const storedIds = new Map(stored.map(({ path, id }) => [path, id]));
    return files.filter(({ path, id }) => storedIds.get(path) !== id || wasPreserved(path));
}

;// CONCATENATED MODULE: ./src/commands/snapshot/remarks.ts







/** Dates and times in a file's name, which make it new each night. */
const STAMP = /\d[\d_.:TZ-]{2,}\d/g;
function remarkOnFiles(observer, listing, { files, skipped }) {
    for (const { path, reason } of skipped) {
        observer.warn(`${readablePath(path)} is not in this backup: ${reason}.`);
    }
    if (files.every(({ size }) => size === 0)) {
        observer.warn('Every file is empty. Check the job that wrote them.');
    }
    const listedSizes = new Map(listing.files.map(({ path, stats }) => [path, stats.size]));
    const shrunk = files.filter(({ path, size, mode }) => mode !== MODE.symlink && size < (listedSizes.get(path) ?? 0));
    if (shrunk.length === 0)
        return;
    observer.warn(`${listPaths(shrunk)} shrank after the folder was listed, and was stored at its new size. Check that the job which writes there had finished.`);
}
/** Warns where a backup takes the place of something that is not an earlier version of it. */
async function remarkOnRemovals(session, previous, stored, carried) {
    const { observer, options, repository } = session;
    const { source } = previous;
    const staying = new Set([...stored.files, ...carried].map(({ path }) => path));
    const removed = previous.files.filter(({ path }) => !staying.has(path));
    const checkout = repository.checkoutOf(source);
    const isCheckoutStored = storedCheckout(session, source) !== undefined;
    const people = new Set(isCheckoutStored ? [] : await committedByPeople(session, previous, removed));
    const isBeingStored = ({ path }) => checkout !== undefined &&
        !isCheckoutStored &&
        isWithin((0,external_node_fs_namespaceObject.realpathSync)(options.path ?? ''), (0,external_node_path_namespaceObject.join)(checkout, readablePath(path)));
    const missed = removed.filter((file) => people.has(file) || isBeingStored(file));
    if (missed.length > 0) {
        observer.warn(`This backup removes ${listPaths(missed, 20)} from ${source}${checkout === undefined ? '' : `, and from the disk in ${checkout}`}. ` +
            'Until its history is folded, git still has them. To keep what people commit, give preserve its patterns, ' +
            'or put the backups on a branch of their own, with source.');
    }
    const isSetUp = setUpFiles(options.tiers, source);
    const carriedPaths = new Set(carried.map(({ path }) => path));
    const data = previous.files.filter(({ path }) => !isSetUp(path) && !isAboutTheRepository(path) && !carriedPaths.has(path));
    if (data.some(({ path }) => staying.has(path)) || data.every((file) => people.has(file)))
        return;
    warnOfOtherSet(observer, source, data, stored);
}
function warnOfOtherSet(observer, source, before, { files: own, entries }) {
    const names = new Set(own.map(({ path }) => path.replace(STAMP, '#')));
    const ids = new Set(entries.map(({ id }) => id));
    if (before.some(({ path, id }) => names.has(path.replace(STAMP, '#')) || ids.has(id)))
        return;
    observer.warn(`This backup (${listPaths(own, 3)}) has no file in common with the one before it on ${source} (${listPaths(before, 3)}). ` +
        'If two jobs store here, rotation folds one into the other: give each a branch of its own, with source.');
}

;// CONCATENATED MODULE: ./src/commands/snapshot/snapshot.ts




















async function snapshot(session) {
    const { options, observer } = session;
    const folder = demand(options.path, 'snapshot needs the folder to store: the input path.');
    const listing = listFolder(folder, matcherOf(options.exclude), observer);
    refuseSkipped(listing.unreadable, options);
    requireFiles(session, listing.files, listing.unreadable);
    const packing = await choosePacking(session, listing);
    const result = await untilSettled(session, () => storeOnce(session, listing, packing));
    return {
        command: 'snapshot',
        ...result,
        changed: !options.dryRun,
        mirrors: await updateMirrors(session, result),
    };
}
async function storeOnce(session, listing, packing) {
    const { options, observer, scratch, repository } = session;
    const previous = await readPrevious(session, packing.keys);
    const { source } = previous;
    checkEncryption(session, previous, packing);
    observer.progress(`Storing ${count(listing.files.length, 'file')}`);
    const stored = await storeFolder(session, listing, packing, previous);
    const { files, entries, skipped } = stored;
    requireFiles(session, files, skipped);
    const carried = await carryOver(session, previous, stored);
    remarkOnFiles(observer, listing, stored);
    await remarkOnRemovals(session, previous, stored, carried);
    const bytes = sumOf(files, ({ size }) => size);
    const holdings = stored.hasManifest ? holdingsIn(session, source, files, carried) : undefined;
    const tree = await writeTree(scratch, [...entries, ...carried]);
    const backup = writeBackup(session, tree, previous.backup, { bytes, holdings, preserve: options.preserve });
    if (!options.dryRun) {
        await repository.publish({
            changes: [{ ref: BRANCHES + source, from: previous.backup?.id, to: backup.id }],
            newFiles: {
                asDeltas: stored.wantsDeltas,
                readFromCheckout: storedCheckout(session, source) !== undefined,
            },
        });
    }
    return {
        source,
        backup: summariseBackup(backup),
        sameAsPrevious: tree === previous.backup?.tree,
        carriedOver: carried.map(({ path }) => readablePath(path)),
        files: files.length,
        bytes,
        encrypted: packing.keys !== undefined,
        split: files.filter(isSplit).map(({ path }) => readablePath(path)),
        skipped: skipped.map(({ path, reason }) => ({ path: readablePath(path), reason })),
    };
}
function requireFiles({ options }, files, skipped) {
    if (files.length > 0)
        return;
    const unless = skipped.length > 0 ? ' that can be read' : options.exclude.length > 0 ? ' that is not excluded' : '';
    throw new Failure(`${options.path ?? ''} holds no file${unless}. Check the job that should have filled it.`);
}
/** What a rotation would count in the tree, if the files lay there as they are. */
function holdingsIn({ options, scratch }, source, files, carried) {
    const isSetUp = setUpFiles(options.tiers, source);
    const own = files.filter(({ path }) => !isSetUp(path)).map(({ path, size }) => ({ path, size }));
    const preserved = carried.filter(({ path, id }) => !isSetUp(path) && id !== scratch.idOf('blob'));
    const data = own.filter(({ path }) => !isAboutTheRepository(path));
    return {
        files: own.filter(({ size }) => size > 0).length + preserved.length,
        sizes: data.length <= FEW_FILES ? data : undefined,
    };
}
function writeBackup({ scratch, options }, tree, previous, facts) {
    const { now } = options.clock;
    const { message = `Backup of ${isoTime(now)}` } = options;
    const author = `${SNAPSHOT_AUTHOR} ${now} +0000`;
    const bytes = commitBytes({
        tree,
        parents: previous ? [previous.id] : [],
        author,
        committer: author,
        message: [Buffer.from(`${message}\n${snapshotTrailers(facts)}`)],
    });
    return parseCommit(scratch.writeObject('commit', bytes), bytes);
}

;// CONCATENATED MODULE: ./src/plan/undo.ts




/** Reverses `moves`, given oldest first. No backup that a branch holds now leaves the repository. */
function planUndo(branches, moves) {
    const { graph, tips } = branches;
    const names = unique(moves.map(({ branch }) => branch));
    const before = (branch) => moves.find((move) => move.branch === branch)?.before;
    const heldAnyway = backupIds(unique([...names, ...tips.keys()]).flatMap((branch) => historyOf(graph, names.includes(branch) ? before(branch) : tips.get(branch)).backups));
    return names
        .map((branch) => {
        const own = moves.filter((move) => move.branch === branch);
        const current = branchHistory(branches, branch).backups;
        const versions = [...own.map((move) => historyOf(graph, move.before).backups), current];
        const oldest = versions[0] ?? [];
        const oldestIds = backupIds(oldest);
        const merged = mergeHistories(versions);
        const oldestEnds = merged.findLastIndex(({ backupId }) => oldestIds.has(backupId));
        // Copies that the rotation itself added go again, provided that their originals are still there.
        const isSpare = (backup) => isCopy(backup) && heldAnyway.has(backup.backupId);
        let later = merged.filter((backup, position) => !oldestIds.has(backup.backupId) && (position > oldestEnds || !isSpare(backup)));
        if (later.every(isSpare))
            later = [];
        const onto = graph.get(before(branch) ?? '');
        const oldTip = tips.get(branch);
        const currentIds = backupIds(current);
        const restored = [...oldest, ...later].filter(({ backupId }) => !currentIds.has(backupId));
        const nothingToDo = later.length === 0 ? onto?.id === oldTip : restored.length === 0;
        if (nothingToDo)
            return undefined;
        const steps = later.map((original) => ({
            original,
            trailers: { backupId: original.backupId, copiedFrom: original.copiedFrom },
        }));
        return { branch, oldTip, onto, steps, restored };
    })
        .filter(isDefined);
}

;// CONCATENATED MODULE: ./src/commands/undo.ts

















async function undo(session) {
    const result = await untilSettled(session, () => undoOnce(session));
    if (result.undone === null)
        return result;
    session.observer.notice('The next rotation expires these backups again, unless the policy changes. To keep one for good, pin it.');
    return { ...result, mirrors: await updateMirrors(session, result) };
}
async function undoOnce(session) {
    const { options, repository, scratch, graph } = session;
    const shelf = await readShelf(session);
    const survey = {
        ...shelf,
        source: await chooseSet(session, shelf, shelf.refs.defaultBranch).catch(unlessSeveralSets),
    };
    // Without a source, the last rotation of any set is meant.
    function unlessSeveralSets(error) {
        if (!(error instanceof BadInput))
            throw error;
        return chooseSource(session, shelf, shelf.refs.defaultBranch);
    }
    const points = listUndoPoints(survey.refs);
    await repository.fetchCommits(points.map(({ id }) => id));
    const others = options.source === undefined
        ? []
        : sourcesOf(survey).filter((other) => other !== survey.source && !STANDARD_TIERS.includes(other));
    const rotations = (await readRotations(scratch, points)).filter(({ moves }) => !moves.every(({ branch }) => others.includes(originOf(survey, branch))));
    const result = {
        command: 'undo',
        source: survey.source,
        changed: false,
        mirrors: [],
    };
    if (options.list)
        return { ...result, undoPoints: rotations.map(summarise), undone: null, branches: [] };
    // Later rotations built on the chosen one, so they are undone with it.
    const undone = rotations.slice(positionOf(rotations, options.name ?? options.at));
    const moves = undone.flatMap((rotation) => rotation.moves);
    await extendGraph(scratch.git, graph, moves.map(({ before }) => before).filter(isDefined));
    const reversals = planUndo(survey, moves);
    if (!options.dryRun)
        await undo_publish(session, survey, reversals, undone);
    return {
        ...result,
        changed: !options.dryRun && reversals.length > 0,
        undoPoints: rotations.filter((rotation) => options.dryRun || !undone.includes(rotation)).map(summarise),
        undone: undone.map(summarise),
        branches: reversals.map(({ branch, restored, onto, steps }) => ({
            branch,
            restored: restored.length,
            deleted: !onto && steps.length === 0,
        })),
    };
}
function positionOf(points, wanted) {
    if (points.length === 0) {
        throw new Failure('There is no undo point: no rotation has changed anything within its undo-window.');
    }
    if (wanted === undefined)
        return points.length - 1;
    const position = points.findIndex(({ name, ref, number }) => [name, ref, String(number)].includes(wanted));
    if (position >= 0)
        return position;
    throw new BadInput(`There is no undo point ${quote(wanted)}. There are: ${listOf(points.map(({ name }) => name).reverse())}.`);
}
async function undo_publish({ scratch, repository, options }, { tips, refs }, reversals, undone) {
    const { branches } = await writeCommits(scratch, reversals, options.engine);
    const originals = originalsOf(reversals);
    const changes = branches.map(({ branch, newTip }) => ({
        ref: BRANCHES + branch,
        from: tips.get(branch),
        to: newTip,
    }));
    const earliestRecords = new Map(undone.toReversed().flatMap(({ records }) => records));
    await repository.publish({
        records: [...earliestRecords]
            .map(([ref, to]) => ({ ref, from: refs.ids.get(ref), to }))
            .filter(({ from, to }) => from !== to),
        // What is deleted may hold the only copy until the branches are back.
        changes: [
            ...changes.filter(({ to }) => to !== undefined),
            ...changes.filter(({ to }) => to === undefined),
            ...undone.map(({ ref, id }) => deletion(ref, id)),
        ],
        carrier: originals.length > 0 ? temporaryCarrier(scratch, originals) : undefined,
    });
}
function summarise({ name, ref, time, moves }) {
    return { name, ref, time: isoTime(time), moves: moves.map(summariseMove) };
}

;// CONCATENATED MODULE: ./src/plan/audit.ts





const audit_DAY = 86_400;
const EXPECTED_EVERY = {
    hourly: 'hour',
    weekly: 'week',
    monthly: 'month',
    yearly: 'year',
};
/** Holds each tier against all the backups of its source that are to be found on any branch. */
function auditTiers(arranged, clock) {
    return arranged
        .filter(({ running }) => running)
        .flatMap((branch) => branch.tiers.map((tier) => auditTier(branch, tier, clock)));
}
function auditTier(branch, tier, clock) {
    const { backups } = branch.candidates;
    const verdicts = applyRetention(backups, tier, clock);
    const held = backupIds(branch.held.backups);
    const lacking = backups.filter(({ backupId }, position) => verdicts[position]?.keep && !held.has(backupId));
    // A tier may be rotated only as often as its name says, and a scheduler may be a day late.
    const patience = audit_DAY + Math.max(audit_DAY, tier.frequency ? roughSeconds(frequencySpan(tier.frequency)) : 0);
    const start = branch.held.backups[0];
    const predates = ({ time }) => tier.keep === 'forever' && start?.folded !== undefined && time < start.time;
    // The date of a commit that came late does not tell how long it has waited.
    const late = datedBeforeAnEarlierOne(backups, clock.now);
    const isOverdue = (backup) => Math.max(backup.time, backup.committed) < clock.now - patience && !late.has(backup) && !predates(backup);
    const period = tier.sample === 'all' ? (EXPECTED_EVERY[tier.frequency ?? 'daily'] ?? 'day') : tier.sample;
    return {
        tier,
        exists: branch.tip !== undefined,
        held: held.size,
        overdue: lacking.filter(isOverdue),
        waiting: lacking.filter((backup) => !isOverdue(backup)),
        period,
        gaps: findGaps(branch.candidates.backups, tier, period, clock),
    };
}
/** The runs of finished periods, inside the tier's window and after its first backup, that have no backup. */
function findGaps(backups, tier, period, { now, calendar }) {
    const times = backups.filter((backup) => !isFutureDated(backup, now)).map(({ time }) => time);
    const cutoff = calendar.before(now, tier.keep);
    const windowStart = Number.isFinite(cutoff) ? calendar.periodOf(cutoff, period).end : cutoff;
    const typicalLength = roughSeconds({ [`${period}s`]: 1 });
    const gaps = [];
    let coveredUntil = Infinity;
    for (const time of [...times.filter((time) => time < now).sort((a, b) => a - b), now]) {
        const { start, end } = calendarAt(time, tier.earlierZones, calendar).periodOf(time, period);
        const from = Math.max(coveredUntil, windowStart);
        const periods = Math.round((start - from) / typicalLength);
        if (periods > 0)
            gaps.push({ start: from, end: start, periods });
        coveredUntil = end;
    }
    return gaps;
}

;// CONCATENATED MODULE: ./src/commands/verify/packed.ts









/** Puts each version of a split or encrypted file together once, as a restore would. The objects must have been fetched. */
async function checkPackedFiles(session, backups, keys, damagedObjects) {
    const { scratch, observer, options } = session;
    const findings = new Map();
    const damaged = new Map();
    const locked = [];
    const note = (id, what, backup) => {
        getOrCreate(damaged, id + what, () => ({ id, what, backups: [] })).backups.push(nameOf(backup, options.clock));
    };
    for (const backup of await worthOpening(session, backups, damagedObjects)) {
        const entries = await listTree(scratch.git, backup.tree, { recursive: true });
        for (const { path, id } of filesInTree(backup, entries)) {
            if (id.split(',').some((blob) => damagedObjects.has(blob))) {
                note('', `${readablePath(path)} is damaged`, backup);
            }
        }
        const contents = await readContents(session, { backup, entries, title: 'a backup' }, keys).catch(whereUnreadable((error) => {
            if (error instanceof Locked)
                locked.push(backup);
            else
                note(backup.backupId, error.message.replace(/\. Another backup.*/, ''), backup);
        }));
        for (const file of contents?.files ?? []) {
            if (!file.packed || blobsOf(file).some((blob) => damagedObjects.has(blob)))
                continue;
            const version = (0,external_node_crypto_.createHash)('sha256')
                .update(JSON.stringify([file.id, file.damage, file.packed.parts]))
                .digest('hex');
            if (!findings.has(version)) {
                findings.set(version, file.damage ?? (await damageOf(scratch.git, file.packed, keys)));
            }
            const damage = findings.get(version);
            if (damage !== undefined)
                note(file.id, `${readablePath(file.path)} is damaged: ${damage}`, backup);
            observer.tick(`Put ${count(findings.size, 'file')} together`);
        }
    }
    for (const { what, backups: names } of damaged.values()) {
        observer.problem(`${what} (in ${listOf(names, 3)}).`);
    }
    remarkOnLocked(session, locked, backups.at(-1));
    const ids = unique([...damaged.values()].map(({ id }) => id).filter(Boolean));
    return { packedFiles: findings.size, locked: locked.length, damaged: ids };
}
/** A long plain history must not cost a process for each backup. */
async function worthOpening({ scratch }, backups, damagedObjects) {
    const telling = new Set();
    const trees = new Set();
    await walkTrees(scratch, unique(backups.map(({ tree }) => tree)), {
        onChange: ({ path, after }) => {
            const tells = after !== undefined &&
                (isInOwnFolder(path) || fileOfPart(path) !== undefined || damagedObjects.has(after));
            telling[tells ? 'add' : 'delete'](path);
        },
        onTree: (tree) => telling.size > 0 && trees.add(tree),
    });
    return backups.filter(({ tree, snapshot }) => trees.has(tree) || snapshot?.holdings);
}
async function damageOf(git, file, keys) {
    try {
        await unpackFiles(git, [file], keys, nowhere, () => undefined);
        return undefined;
    }
    catch (error) {
        if (error instanceof Damaged)
            return error.damage;
        throw error;
    }
}
function remarkOnLocked({ observer, options }, locked, newest) {
    if (locked.length === 0)
        return;
    const checked = 'were checked only as they are stored, and not decrypted';
    const some = count(locked.length, 'encrypted backup');
    if (options.key === undefined) {
        observer.notice(`Without a key, the files of ${some} ${checked}. Give key for that.`);
    }
    else {
        const names = listOf(locked.map((backup) => nameOf(backup, options.clock)).reverse(), 3);
        // Older backups may well have an older key. A key that fails the newest would fail on the day that it is needed.
        observer[locked.at(-1) === newest ? 'problem' : 'warn'](`The key is wrong for ${some} (${names}), whose files ${checked}. Give their key too; key may hold several.`);
    }
}

;// CONCATENATED MODULE: ./src/commands/verify/content.ts






const WAY_OUT = 'Restore what matters from a mirror, or take a new backup now.';
async function verifyContent(session, { entries }) {
    const { scratch, repository, observer } = session;
    const keys = await Keyring.loadIfGiven(session.options.key);
    const commits = entries.flatMap((entry) => entry.commits);
    const ids = commits.map(({ id }) => id);
    const { all, absent } = await listObjects(scratch.git, ids);
    observer.progress(`Fetching and hashing ${count(all.length, 'object')}`);
    await repository.fetchBlobs(absent);
    const missing = new Set(absent.length > 0 ? (await listObjects(scratch.git, ids)).absent : []);
    const present = all.filter((id) => !missing.has(id));
    const { bytes, wrong } = await hashObjects(session, present);
    const damaged = [...missing, ...wrong];
    if (damaged.length > 0)
        observer.problem(`Missing or damaged objects: ${listOf(damaged)}. ${WAY_OUT}`);
    const trees = commits.map(({ tree }) => tree);
    const { lfsObjects, lost } = await checkLfs(session, present, trees);
    const packed = await checkPackedFiles(session, entries.map(({ backup }) => backup), keys, new Set(damaged));
    return {
        objects: present.length,
        bytes,
        lfsObjects,
        ...packed,
        damaged: [...damaged, ...lost, ...packed.damaged],
    };
}
/** Done here, since git trusts what it already has on disk. */
async function hashObjects({ scratch, observer }, ids) {
    const wrong = [];
    let [done, bytes] = [0, 0];
    await streamObjects(scratch.git, ids, ({ id, type, size }) => {
        const hash = scratch.startHash(type, size);
        return {
            write: (chunk) => hash.update(chunk),
            end: () => {
                if (hash.digest('hex') !== id)
                    wrong.push(id);
                bytes += size;
                observer.tick(`Hashed ${++done} of ${count(ids.length, 'object')}`);
            },
        };
    });
    return { bytes, wrong };
}
async function checkLfs({ scratch, repository, observer }, ids, trees) {
    const pointers = await findPointers(scratch.git, ids);
    const failures = new Map();
    for (const pointer of pointers.values()) {
        await downloadLfsObject(repository, pointer).catch((error) => {
            if (!(error instanceof Failure))
                throw error;
            failures.set(pointer.oid, error);
        });
    }
    const lfsObjects = [...pointers.values()].filter(({ oid }) => !failures.has(oid)).length;
    const [first] = failures.values();
    if (!first || !(await tracksLfs(scratch.git, repository, trees)))
        return { lfsObjects, lost: [] };
    observer.problem(`${count(failures.size, 'large file')} could not be checked. ${first.message} ${WAY_OUT}`);
    return { lfsObjects, lost: [...failures.keys()] };
}

;// CONCATENATED MODULE: ./src/commands/verify/verify.ts
















/** Long enough for a monthly drill to see it. */
const NEWS_DAYS = 35;
async function verify(session) {
    const { options, observer } = session;
    const { clock, maxAge, full } = options;
    const survey = await untilSettled(session, () => surveySet(session));
    const policy = await loadPolicy(session, survey, { orRecorded: true });
    if (!full && !maxAge)
        requireTiers(policy, survey.source);
    if (policy.tiers.length === 0) {
        observer.warn('No policy was found, so no tier was checked. Give the tiers that rotate is given.');
    }
    const arranged = arrangeBranches(survey, policy, survey.source, policy.clock);
    refuseSharedTiers(survey, arranged);
    const audits = auditTiers(arranged, policy.clock);
    const judged = judgeBranches(arranged, survey.source, policy.clock);
    const inventory = await new Inspector(session, survey.source).inspect(judged, { comparing: false });
    for (const drought of findDroughts(judged, inventory))
        observer.warn(describeDrought(drought, clock));
    for (const audit of audits)
        remarkOn(audit, session);
    const catalog = await catalogOf(session, survey, policy);
    const newest = newestBelieved([...catalog.histories.values()].flat(), clock.now);
    const complaint = maxAge && staleness(newest, maxAge, 'max-age', clock);
    if (complaint !== undefined)
        observer.problem(complaint);
    return {
        command: 'verify',
        source: survey.source,
        policy: policySentence(audits.map(({ tier }) => tier)),
        newest: newest ? summariseBackup(newest) : null,
        tiers: audits.map(summariseAudit),
        content: full ? await verifyContent(session, catalog) : null,
    };
}
function remarkOn(audit, { observer, options }) {
    const { tier, exists, overdue, waiting, gaps, period } = audit;
    const { calendar } = options.clock;
    const some = (backups) => {
        const names = backups.map((backup) => nameOf(backup, options.clock));
        return `${count(backups.length, 'backup')} that its policy keeps (${listOf(names, 3)})`;
    };
    if (!exists)
        observer.problem(`${tier.name} has no branch ${tier.branch}. Run rotate to create it.`);
    else if (overdue.length > 0) {
        observer.problem(`${tier.name} lacks ${some(overdue)}. Check that rotate still runs, and with this policy.`);
    }
    else if (waiting.length > 0)
        observer.notice(`The next rotation adds to ${tier.name} ${some(waiting)}.`);
    if (gaps.length > 0) {
        const total = gaps.reduce((sum, { periods }) => sum + periods, 0);
        const describe = ({ start, periods }) => `${count(periods, period)} from ${calendar.format(start)}`;
        // Nothing can fill a gap, so an old one is no cause for alarm.
        const newsSince = options.clock.now - roughSeconds({ days: NEWS_DAYS }) - roughSeconds({ [`${period}s`]: 1 });
        observer[gaps.some(({ end }) => end >= newsSince) ? 'warn' : 'notice'](`${tier.name} has no backup for ${count(total, period)}: ${listOf(gaps.map(describe).reverse(), 5)}.`);
    }
}
function summariseAudit({ tier, held, overdue, waiting, period, gaps }) {
    return {
        name: tier.name,
        branch: tier.branch,
        held,
        missing: overdue.map(summariseBackup),
        waiting: waiting.length,
        period,
        gaps: gaps.map(({ start, end, periods }) => ({ from: isoTime(start), until: isoTime(end), periods })),
    };
}

;// CONCATENATED MODULE: ./src/commands/execute.ts















const EXIT = { ok: 0, failed: 1, badInput: 2 };
const RUNNERS = {
    rotate: rotate,
    snapshot: snapshot,
    list: list,
    restore: restore,
    verify: verify,
    undo: undo,
    pin: pin,
};
/** Runs what the action or the command line was asked to. It never throws: a failure is in the report. */
async function execute(readInputs, progress) {
    let inputs = {};
    let options;
    try {
        options = parseOptions((inputs = readInputs()));
    }
    catch (error) {
        return stopped(String(inputs.command ?? INPUTS.command.default), null, noRemarks(), error);
    }
    const { command, repository: repositories } = options;
    const outcomes = [];
    // One repository that fails stops no other.
    for (const location of repositories.length > 0 && command !== 'discover' ? repositories : [undefined]) {
        outcomes.push(await executeOn(location, options, progress, unusedInputWarnings(inputs, command)));
    }
    return {
        reports: outcomes.flatMap(({ reports }) => reports),
        exitCode: Math.max(...outcomes.map(({ exitCode }) => exitCode)),
    };
}
async function executeOn(location, options, progress, warnings) {
    const { command, dryRun, clock } = options;
    const remarks = { ...noRemarks(), warnings };
    // A step that is tried again would say the same again.
    const collect = (messages) => (message) => {
        if (!messages.includes(message))
            messages.push(message);
    };
    const observer = {
        ...progress,
        notice: collect(remarks.notices),
        warn: collect(remarks.warnings),
        problem: collect(remarks.problems),
    };
    let repository = location === undefined ? null : redact(location);
    try {
        const result = options.command === 'discover'
            ? await discover(options, observer)
            : await withSession(location, options, observer, (session) => {
                repository = session.repository.label;
                // The options are those of this very command, which the types cannot follow through the table.
                return RUNNERS[options.command](session);
            });
        const ok = remarks.problems.length === 0;
        const facts = { repository, dryRun, now: isoTime(clock.now), timezone: clock.calendar.timezone };
        const report = { version: REPORT_VERSION, ok, finished: true, ...facts, ...remarks, ...result };
        return { reports: [report], exitCode: ok ? EXIT.ok : EXIT.failed };
    }
    catch (error) {
        return stopped(command, repository, remarks, error);
    }
}
function noRemarks() {
    return { notices: [], warnings: [], problems: [] };
}
function stopped(command, repository, remarks, error) {
    const problems = [...remarks.problems, explain(error)];
    return {
        reports: [
            { version: REPORT_VERSION, ok: false, finished: false, command, repository, ...remarks, problems },
        ],
        exitCode: error instanceof BadInput ? EXIT.badInput : EXIT.failed,
    };
}

;// CONCATENATED MODULE: ./src/report/blocks.ts


const heading = (text) => ({ kind: 'heading', text });
const sentence = (text) => ({ kind: 'sentence', text });
/** What every description needs: times on the user's clocks, and tables that fit. */
class Page {
    mostRows;
    now;
    dryRun;
    calendar;
    constructor(facts, mostRows) {
        this.mostRows = mostRows;
        this.now = secondsOf(facts.now);
        this.dryRun = facts.dryRun;
        this.calendar = new Calendar(facts.timezone);
    }
    time(iso) {
        return iso === null ? '-' : this.calendar.format(secondsOf(iso));
    }
    timeAndZone(iso) {
        return `${this.time(iso)} ${this.calendar.timezone}`;
    }
    /** Too long a table shows its last rows, which are the newest. */
    table(head, items, toRow) {
        if (items.length === 0)
            return [];
        const leftOut = Math.max(0, items.length - this.mostRows);
        const table = { kind: 'table', head, rows: items.slice(leftOut).map(toRow) };
        const note = sentence(`${count(leftOut, 'earlier row')} did not fit here. The JSON report has them all.`);
        return leftOut > 0 ? [note, table] : [table];
    }
}

;// CONCATENATED MODULE: ./src/report/timeline.ts

const WIDTH = 60;
const [timeline_HOUR, timeline_DAY] = [3600, 86_400];
const LANDMARKS = Object.entries({
    now: 0,
    '1d': timeline_DAY,
    '1w': 7 * timeline_DAY,
    '1mo': 30 * timeline_DAY,
    '1y': 365 * timeline_DAY,
    '1h': timeline_HOUR,
    '3mo': 91 * timeline_DAY,
    '5y': 5 * 365 * timeline_DAY,
    '20y': 20 * 365 * timeline_DAY,
});
/** One row for each tier. Age runs on a logarithmic scale, so that days and years both show. */
function timeline(tiers, backups, now) {
    const held = backups
        .filter((backup) => backup.tiers.length > 0)
        .map((backup) => ({ age: Math.max(0, now - secondsOf(backup.time)), tiers: backup.tiers }));
    if (held.length === 0)
        return [];
    const greatestAge = held.reduce((greatest, { age }) => Math.max(greatest, age), timeline_HOUR);
    const finestStep = held.filter(({ age }) => age < timeline_DAY).length > 3 ? timeline_HOUR : timeline_DAY;
    const columnOf = (age) => Math.round((WIDTH - 1) * (1 - Math.log1p(age / finestStep) / Math.log1p(greatestAge / finestStep)));
    const rows = new Map(tiers.map((tier) => [tier, Array(WIDTH).fill('·')]));
    for (const backup of held) {
        for (const tier of backup.tiers)
            rows.get(tier)?.splice(columnOf(backup.age), 1, '●');
    }
    let axis = ' '.repeat(WIDTH + 'now'.length);
    for (const [label, age] of LANDMARKS.filter((landmark) => landmark[1] <= greatestAge)) {
        const column = columnOf(age);
        const isFree = axis.slice(Math.max(0, column - 1), column + label.length + 1).trim() === '';
        if (isFree)
            axis = axis.slice(0, column) + label + axis.slice(column + label.length);
    }
    const lines = [...[...rows].map(([tier, cells]) => [tier, cells.join('')]), ['age', axis.trimEnd()]];
    const margin = Math.max(...lines.map(([name = '']) => name.length));
    return lines.map(([name = '', picture = '']) => `${name.padEnd(margin)}  ${picture}`);
}

;// CONCATENATED MODULE: ./src/report/describe-rotation.ts




const REASONS = {
    window: 'in the window of',
    base: 'base of',
    floor: 'among the last of',
    future: 'future-dated, on',
    'last-good': 'last good backup of',
    waiting: 'still new to',
    anchor: 'merge base of',
    expired: 'expired from',
    superseded: 'a later one stands for it on',
};
function describeRotation(result, page) {
    const { tiers, backups } = result;
    const names = tiers.map(({ name }) => name);
    return [
        sentence(result.policy),
        ...page.table(['Tier', 'Fed from', 'Kept', 'Added', 'Folded', 'Oldest', 'Newest'], tiers, (tier) => [
            tier.name === tier.branch ? tier.name : `${tier.name} (on ${tier.branch})`,
            tier.fedFrom ?? '(in place)',
            tier.kept,
            tier.added,
            tier.folded,
            page.time(tier.oldest),
            page.time(tier.newest),
        ]),
        { kind: 'picture', lines: timeline(names, backups, page.now) },
        ...(page.dryRun ? describeVerdicts(result, page) : []),
        sentence(outcome(result, page)),
        ...describeHolders(result, page),
    ];
}
function outcome({ kept, expired, wouldChange, moves, undoPoint }, { dryRun }) {
    const tally = `${count(kept, 'backup')} ${dryRun ? 'would be ' : ''}kept, ${figure(expired)} expired.`;
    const branches = listOf(moves.map(({ branch }) => branch));
    if (!wouldChange)
        return `${tally} No branch needs a change.`;
    if (dryRun)
        return `${tally} A real run would update ${branches}.`;
    return `${tally} Updated ${branches}.${undoPoint === null ? '' : ` Undo point: ${undoPoint}`}`;
}
function describeVerdicts({ backups }, page) {
    return page.table(['Time', 'Backup', 'Verdict', 'Subject', 'Reasons'], backups, (backup) => [
        page.time(backup.time),
        shortId(backup.id),
        backup.kept ? 'keep' : 'fold',
        shorten(backup.subject, 40),
        [...groupBy(backup.reasons, ({ rule }) => rule)]
            .map(([rule, reasons]) => `${REASONS[rule]} ${reasons.map(({ tier }) => tier).join(', ')}`)
            .join('; '),
    ]);
}
function describeHolders({ holders, undoPointsHeld, undoWindow }, page) {
    const blocks = page.table(['Ref', 'Expired backups'], holders, ({ ref, expired }) => [ref, expired]);
    if (undoPointsHeld > 0) {
        const lifetime = undoWindow === 'forever' ? 'none is ever deleted' : `a rotation deletes those older than ${undoWindow}`;
        blocks.push(sentence(`${count(undoPointsHeld, 'undo point')}. Clones leave them out, and ${lifetime}.`));
    }
    return blocks.length > 0 ? [heading('What still holds expired backups'), ...blocks] : [];
}

;// CONCATENATED MODULE: ./src/report/describe.ts





/** A report's result in words. Its notices, warnings and problems are for the caller to place. */
function describe(finished, mostRows = Infinity) {
    const page = new Page(finished, mostRows);
    const facts = 'source' in finished ? ` (source: ${finished.source}; times in ${finished.timezone})` : '';
    const title = `${finished.dryRun ? 'Dry run of ' : ''}${finished.command} ${finished.repository ?? ''}`;
    return [
        heading(title.trim() + facts),
        ...describeResult(finished, page),
        ...('mirrors' in finished
            ? page.table(['Mirror', 'Status'], finished.mirrors, (m) => [m.name, m.status])
            : []),
        ...(finished.dryRun ? [sentence('This was a dry run: nothing was changed.')] : []),
    ];
}
function describeResult(result, page) {
    switch (result.command) {
        case 'rotate':
            return describeRotation(result, page);
        case 'snapshot':
            return describeSnapshot(result, page);
        case 'list':
            return describeList(result, page);
        case 'restore':
            return describeRestore(result, page);
        case 'verify':
            return describeVerify(result, page);
        case 'undo':
            return describeUndo(result, page);
        case 'pin':
            return describePin(result, page);
        case 'discover':
            return describeDiscover(result, page);
    }
}
function nameBackup({ id, time, subject }, page) {
    return `backup ${shortId(id)} of ${page.timeAndZone(time)}, ${quote(subject)}`;
}
function describeChoice({ backup, chosenBy, asked, secondsEarlier }, page) {
    const distance = secondsEarlier ? `${elapsed(secondsEarlier)} before` : 'exactly at';
    const why = {
        newest: 'the newest',
        pin: 'by its pin',
        id: 'by its id',
        time: `${distance} the time asked (${page.time(asked)})`,
    };
    return sentence(`Chose ${nameBackup(backup, page)}: ${why[chosenBy]}.`);
}
function describeSnapshot(result, page) {
    const { files, bytes, backup, sameAsPrevious, carriedOver, encrypted, split } = result;
    const verb = page.dryRun ? 'Would store' : 'Stored';
    return [
        sentence(`${verb} ${count(files, 'file')} (${byteSize(bytes)})${encrypted ? ', encrypted,' : ''} as ${nameBackup(backup, page)}.`),
        ...(split.length > 0 ? [sentence(`In parts: ${listOf(split)}.`)] : []),
        ...(sameAsPrevious ? [sentence('The files are the same as in the previous backup.')] : []),
        ...(carriedOver.length > 0 ? [sentence(`Carried over: ${listOf(carriedOver)}.`)] : []),
    ];
}
function describeList({ backups, tiers }, page) {
    const last = backups.some(({ changes }) => changes) ? 'Changes' : 'Subject';
    const describeChanges = (changes) => [...groupBy(changes, ({ change }) => change)]
        .map(([change, files]) => `${change} ${listOf(files.map(({ path }) => path), 3)}`)
        .join('; ');
    return [
        ...page.table(['Time', 'Backup', 'Tiers', last], backups, (backup) => [
            page.time(backup.time),
            shortId(backup.id),
            [...backup.tiers, ...backup.pins.map((pin) => `pin:${pin}`)].join(', '),
            backup.changes ? describeChanges(backup.changes) : shorten(backup.subject, 72),
        ]),
        { kind: 'picture', lines: timeline(tiers, backups, page.now) },
        sentence(`${count(backups.length, 'backup')}.`),
    ];
}
function describeRestore(result, page) {
    const { files, bytes, path } = result;
    const size = bytes === null ? '' : ` (${byteSize(bytes)})`;
    return [
        describeChoice(result, page),
        sentence(`${page.dryRun ? 'Would restore' : 'Restored'} ${count(files, 'file')}${size} to ${path === '-' ? 'standard output' : path}`),
    ];
}
function describeVerify({ policy, tiers, newest, content }, page) {
    const blocks = [
        sentence(policy),
        ...page.table(['Tier', 'Held', 'Missing', 'Waiting', 'Periods without a backup'], tiers, (tier) => [
            tier.name,
            tier.held,
            tier.missing.length,
            tier.waiting,
            tier.gaps.reduce((sum, { periods }) => sum + periods, 0),
        ]),
    ];
    if (newest)
        blocks.push(sentence(`The newest is ${nameBackup(newest, page)}.`));
    if (content) {
        const { objects, bytes, lfsObjects, packedFiles, damaged } = content;
        const packed = packedFiles > 0 ? `, and put ${count(packedFiles, 'split or encrypted file')} together` : '';
        const lfs = lfsObjects > 0 ? ` and ${count(lfsObjects, 'Git LFS object')}` : '';
        const verdict = damaged.length > 0 ? `${damaged.length} missing or damaged` : 'none damaged';
        blocks.push(sentence(`Hashed ${count(objects, 'object')} (${byteSize(bytes)})${lfs}${packed}: ${verdict}.`));
    }
    return blocks;
}
function describeUndo({ undoPoints, undone, branches }, page) {
    const remaining = page.table(['Undo point', 'Time', 'Branches'], undoPoints, ({ name, time, moves }) => [
        name,
        page.time(time),
        moves.map(({ branch }) => branch).join(', '),
    ]);
    if (undone === null)
        return remaining.length > 0 ? remaining : [sentence('There is no undo point.')];
    const times = listOf(undone.map(({ time }) => page.time(time)));
    return [
        sentence(`${page.dryRun ? 'Would undo' : 'Undid'} the rotation${undone.length > 1 ? 's' : ''} of ${times}.`),
        ...page.table(['Branch', 'Backups brought back'], branches, ({ branch, restored, deleted }) => [
            deleted ? `${branch} (deleted: the rotation had created it)` : branch,
            restored,
        ]),
        ...remaining,
    ];
}
function describePin({ pins, added, removed }, page) {
    const table = page.table(['Pin', 'Time', 'Backup', 'Subject'], pins, ({ name, backup }) => [
        name,
        page.time(backup.time),
        shortId(backup.id),
        shorten(backup.subject, 72),
    ]);
    return [
        ...(added ? [describeChoice(added, page)] : []),
        ...(added ? [sentence(`${page.dryRun ? 'Would pin' : 'Pinned'} it as ${added.name}.`)] : []),
        ...(removed === null
            ? []
            : [sentence(`${page.dryRun ? 'Would remove' : 'Removed'} the pin ${removed}.`)]),
        ...(table.length > 0 ? table : [sentence('There is no pin.')]),
    ];
}
function describeDiscover({ repositories, topic, matrix }, page) {
    const found = count(repositories.length, 'repository', 'repositories');
    return [
        ...page.table(['Repository'], repositories, (name) => [name]),
        sentence(`Found ${found} with the topic ${topic}, for ${count(matrix.include.length, 'job')}.`),
    ];
}

;// CONCATENATED MODULE: ./src/report/plain-text.ts

/** What a terminal obeys, what ends a line, and what reverses the direction of the text around it. */
const NOT_TEXT = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function escapeCharacter(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** One line that neither a terminal nor a runner takes for a command, and that holds no secret. */
function asText(text) {
    return redact(text)
        .replace(NOT_TEXT, escapeCharacter)
        .replaceAll('##[', '## [')
        .replace(/^(\s*:)(?=:)/, '$1 ');
}
function toLines(blocks) {
    return blocks
        .map(plain_text_linesOf)
        .filter((lines) => lines.length > 0)
        .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
function plain_text_linesOf(block) {
    if (block.kind === 'table')
        return tableLines(block.head, block.rows);
    return (block.kind === 'picture' ? block.lines : [block.text]).map(asText);
}
function tableLines(head, rows) {
    const texts = [head, ...rows].map((row) => row.map((cell) => asText(String(cell))));
    const widths = head.map((_, column) => texts.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
    const align = (text, column) => text[typeof rows[0]?.[column] === 'number' ? 'padStart' : 'padEnd'](widths[column] ?? 0);
    return texts.map((row) => row.map(align).join('  ').trimEnd());
}

;// CONCATENATED MODULE: ./src/report/remarks.ts
/** A report's remarks, the gravest last. Among several reports, each says which repository it is about. */
function remarksOf(report, among) {
    const prefix = among.length > 1 ? `${report.repository ?? ''}: ` : '';
    const levels = { notice: report.notices, warning: report.warnings, error: report.problems };
    return ['notice', 'warning', 'error'].flatMap((level) => levels[level].map((text) => ({ level, text: prefix + text })));
}

;// CONCATENATED MODULE: ./src/action/inputs.ts






const GUARDED = INPUT_NAMES.filter((name) => inputNamed(name).guarded);
function readInputs() {
    const given = ACTION_INPUT_NAMES.map((name) => [name, getInput(name, { trimWhitespace: false })]);
    const inputs = Object.fromEntries(given.filter(([, value]) => value.trim() !== ''));
    // The runner masks the token itself, but not the form in which git sends it.
    if (inputs.token !== undefined)
        setSecret(encodeToken(inputs.token.trim()));
    refuseMisspeltInputs();
    const own = process.env.GITHUB_REPOSITORY;
    let repository = inputs.repository ?? own;
    if (!repository && inputs.command !== 'discover') {
        throw new BadInput('repository: give owner/name, a git URL or a path.');
    }
    // As a URL, so that a folder of the same name in the workspace is not taken for it.
    if (own && repository === own)
        repository = `${gitHubUrls(process.env).serverUrl}/${own}`;
    const owners = inputs.command?.trim().toLowerCase() === 'discover' ? process.env.GITHUB_REPOSITORY_OWNER : undefined;
    return { owners, ...inputs, repository };
}
function refuseMisspeltInputs() {
    for (const [variable, value] of Object.entries(process.env)) {
        const name = variable.slice('INPUT_'.length).toLowerCase();
        if (!variable.startsWith('INPUT_') || !value || INPUT_NAMES.some((known) => known === name))
            continue;
        const meant = slipOf(name, GUARDED) ?? GUARDED.find((known) => inputNamed(known).mistakenAs?.test(name));
        if (meant !== undefined)
            throw new BadInput(`${name} is not an input. Did you mean ${meant}?`);
    }
}

;// CONCATENATED MODULE: external "node:fs/promises"
const external_node_fs_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: ./src/report/json.ts



const PIECE_LENGTH = 64 * 1024;
/** The JSON of a run, in pieces, since that of 100,000 backups is too large to hold twice. */
function* toJson(reports) {
    const [first] = reports;
    const batch = {
        version: REPORT_VERSION,
        command: first?.command,
        ok: reports.every(({ ok }) => ok),
        reports,
    };
    let piece = '';
    for (const line of json_linesOf(reports.length === 1 && first ? first : batch)) {
        piece += `${line}\n`;
        if (piece.length < PIECE_LENGTH)
            continue;
        yield piece;
        piece = '';
    }
    yield piece;
}
/** A line for each field, and for each item of a list. */
function* json_linesOf(document) {
    const fields = Object.entries(document);
    const comma = (index, of) => (index < of.length - 1 ? ',' : '');
    yield '{';
    for (const [index, [name, value]] of fields.entries()) {
        if (Array.isArray(value) && value.length > 0) {
            yield `  "${name}": [`;
            for (const [position, item] of value.entries())
                yield `    ${encode(item)}${comma(position, value)}`;
            yield `  ]${comma(index, fields)}`;
        }
        else {
            yield `  "${name}": ${encode(value)}${comma(index, fields)}`;
        }
    }
    yield '}';
}
// JSON may be printed to a terminal or a runner's log too. The escapes leave its values as they are.
function encode(value) {
    let json = JSON.stringify(value);
    if (redact(json) !== json) {
        json = JSON.stringify(value, (_, part) => (typeof part === 'string' ? redact(part) : part));
    }
    return json.replace(NOT_TEXT, escapeCharacter).replaceAll('##[', `##${escapeCharacter('[')}`);
}

;// CONCATENATED MODULE: ./src/action/outputs.ts






async function setOutputs(reports) {
    const outputs = outputsOf(reports.filter((report) => report.finished));
    for (const [name, value] of Object.entries(outputs))
        setOutput(name, value);
    const path = (0,external_node_path_namespaceObject.join)(temporaryFolder(), `backup-rotator-report-${(0,external_node_crypto_.randomUUID)()}.json`);
    await (0,external_node_fs_promises_namespaceObject.writeFile)(path, toJson(reports));
    setOutput('report', path);
}
function outputsOf(reports) {
    const [first] = reports;
    if (!first)
        return {};
    const changed = reports.some((report) => 'changed' in report && report.changed);
    if (first.command === 'discover') {
        return { changed, matrix: first.matrix, count: first.repositories.length };
    }
    const backup = backupOf(first);
    if (backup)
        return { changed, 'backup-id': backup.id, 'backup-time': backup.time };
    const rotations = reports.filter((report) => report.command === 'rotate');
    if (rotations.length === 0)
        return { changed };
    return {
        changed,
        kept: rotations.reduce((sum, { kept }) => sum + kept, 0),
        expired: rotations.reduce((sum, { expired }) => sum + expired, 0),
        'undo-point': rotations.flatMap(({ undoPoint }) => undoPoint ?? []).join('\n'),
    };
}
function backupOf(report) {
    if (report.command === 'pin')
        return report.added?.backup;
    return 'backup' in report ? report.backup : undefined;
}

;// CONCATENATED MODULE: ./src/report/html.ts

// Markdown is not read inside an HTML block. The rest is escaped in case a renderer ends the block early.
const MARKUP = /[&<>"'`[\]|]/g;
function html_escape(text) {
    return asText(String(text)).replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}
function toHtml(blocks) {
    return `${blocks.map(elementOf).filter(Boolean).join('\n\n')}\n\n`;
}
function elementOf(block) {
    switch (block.kind) {
        case 'heading':
            return `<h3>${html_escape(block.text)}</h3>`;
        case 'sentence':
            return `<p>${html_escape(block.text)}</p>`;
        case 'picture':
            return block.lines.length > 0 ? `<pre>${block.lines.map(html_escape).join('\n')}</pre>` : '';
        case 'table':
            return [
                '<table>',
                rowOf('th', block.head),
                ...block.rows.map((row) => rowOf('td', row)),
                '</table>',
            ].join('\n');
    }
}
function rowOf(tag, cells) {
    return `<tr>${cells.map((cell) => `<${tag}>${html_escape(cell)}</${tag}>`).join('')}</tr>`;
}

;// CONCATENATED MODULE: ./src/action/summary.ts





const SUMMARY_BYTES = 1024 * 1024;
const LEVELS = { notice: 'ℹ️ Note', warning: '⚠️ Warning', error: '❌ Error' };
/** GitHub drops a summary that is too large altogether, so the tables shrink until it fits. */
async function writeSummary(reports, mostRows) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const html = toHtml(reports.flatMap((report) => blocksOf(report, reports, mostRows)));
    const fits = Buffer.byteLength(html) <= SUMMARY_BYTES;
    if (!fits && mostRows > 1)
        return writeSummary(reports, Math.floor(mostRows / 2));
    await summary
        .addRaw(fits ? html : toHtml([sentence('Too much for a summary: see the log and the JSON report.')]))
        .write();
}
function blocksOf(report, among, mostRows) {
    const remarks = remarksOf(report, among).map(({ level, text }) => sentence(`${LEVELS[level]}: ${text}`));
    const result = report.finished ? describe(report, mostRows) : [];
    return [...result.slice(0, 1), ...remarks.reverse(), ...result.slice(1)];
}

;// CONCATENATED MODULE: ./src/action/run.ts











const MOST_ROWS = 2000;
const ANNOTATIONS_PER_LEVEL = 10;
const ANNOTATION_LENGTH = 4096;
async function run() {
    const { reports, exitCode } = await execute(readInputs, { progress: log, tick: atMostEvery(5, log) });
    for (const report of reports) {
        if (report.finished)
            info(['', ...toLines(describe(report, MOST_ROWS)), ''].join('\n'));
    }
    const remarks = reports.flatMap((report) => remarksOf(report, reports));
    const note = (level, what) => (error) => {
        remarks.push({ level, text: `The ${what} could not be written: ${messageOf(error)}` });
    };
    await setOutputs(reports).catch(note('error', 'outputs'));
    await writeSummary(reports, MOST_ROWS).catch(note('warning', 'step summary'));
    annotate(remarks);
    if (exitCode !== 0 || remarks.some(({ level }) => level === 'error')) {
        process.exitCode = ExitCode.Failure;
    }
}
function log(message) {
    info(asText(message));
}
function annotate(remarks) {
    const made = { notice: 0, warning: 0, error: 0 };
    for (const { level, text } of remarks) {
        if (++made[level] <= ANNOTATIONS_PER_LEVEL)
            core_namespaceObject[level](shorten(asText(text), ANNOTATION_LENGTH));
        else
            log(`${level}: ${text}`);
    }
}


/***/ }),

/***/ 9305:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ ProxyAgent),
/* harmony export */   fetch: () => (/* binding */ fetch),
/* harmony export */   loadUndici: () => (/* binding */ loadUndici)
/* harmony export */ });
// tsconfig.json puts this module in the place of `undici` for the @actions packages. They import it at
// start-up, where it costs a sixth of a night's rotation, but use it only for calls to the REST API.
let ProxyAgent;
let fetch;
async function loadUndici() {
    ({ ProxyAgent, fetch } = await __nccwpck_require__.e(/* import() */ 752).then(__nccwpck_require__.t.bind(__nccwpck_require__, 6752, 19)));
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(218);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
