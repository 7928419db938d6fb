import { expect, test } from "vitest";
import { hostedBase, reachesOthers } from "./base.ts";

test.each([
  "http://127.0.0.1:6543/",
  "http://127.200.3.4/",
  "http://127.1/",
  "http://0x7f000001/",
  "https://LOCALHOST/",
  "http://localhost.:8080/",
  "http://nlscope.localhost/",
  "http://[::1]:6543/",
  "http://[0:0:0:0:0:0:0:1]/",
  "http://[::ffff:127.0.0.1]/",
  "http://[::]/",
  "http://0.0.0.0:6543/",
  "file:///home/me/nlscope.html",
  "javascript:alert(1)",
  "",
])("a link to %j reaches nobody else", (base) => {
  expect(reachesOthers(`${base}#share=AQ`)).toBe(false);
});

test.each([
  "https://example.org/nlscope/",
  "http://192.0.2.7:6543/",
  "http://127.example.org/",
  "http://localhost.example.org/",
  "http://mylocalhost/",
  "http://[2001:db8::1]/",
])("a link to %j reaches others", (base) => {
  expect(reachesOthers(`${base}#share=AQ`)).toBe(true);
});

test.each([
  ["https://example.org/nlscope/", "https://example.org/nlscope/"],
  [" example.org/nlscope\n", "https://example.org/nlscope/"],
  ["example.org:8443", "https://example.org:8443/"],
  ["localhost:6543", "http://localhost:6543/"],
  ["HTTP://Example.org/v0.1", "http://example.org/v0.1/"],
  ["https://example.org/nlscope.html", "https://example.org/nlscope.html"],
  ["https://example.org/a/#share=AQ", "https://example.org/a/"],
  ["https://example.org/a b?ref=main", "https://example.org/a%20b/?ref=main"],
  ["bücher.example", "https://xn--bcher-kva.example/"],
])("%j is taken as %j", (typed, base) => {
  expect(hostedBase(typed)).toBe(base);
});

test.each([
  ["ftp://example.org/", "must start with http:// or https://"],
  ["javascript:alert(1)", "must start with http:// or https://"],
  ["file:///tmp/nlscope.html", "must start with http:// or https://"],
  ["https://", "is not a web address"],
  ["https//example.org", "is not a web address"],
  ["my own server", "is not a web address"],
  ["/srv/www/nlscope", "is not a web address"],
  ["#share=AQ", "is not a web address"],
  ["https://me:secret@example.org/", "password"],
])("%j is refused", (typed, why) => {
  expect(() => hostedBase(typed)).toThrow(why);
});
