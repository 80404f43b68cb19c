// Each rule as a sentence with blanks, and the setting that it stands for.

/**
 * A blank is {column}, {resource}, {number}, {date}, {text:an example} or {one of:shown=meant|…}. In value, $0 is the first of them.
 * Where several rules of a setting fit a value, the first is shown. One without a group is not offered.
 * @typedef {{setting: string, group?: string, text: string, value: string}} Rule
 */

/**
 * @param {string | undefined} group
 * @param {[setting: string, text: string, value?: string][]} rules
 * @returns {Rule[]}
 */
const under = (group, rules) => rules.map(([setting, text, value = "$0"]) => ({ setting, group, text, value }));

export const rulebook = [
  ...under("Limits", [
    ["at-most", "Each {column} gets at most {number} {one of:requests=|hours=h} {one of:a day=/day|a week=/week|in all=}.", "$0=$1$2$3"],
    ["at-most", "{resource} gets at most {number} {one of:requests=|hours=h} {one of:a day=/day|a week=/week|in all=}.", "$0=$1$2$3"],
    ["at-most", "Each {column} gets at most what {column} says.", "$0=$1"],
    ["budget", "The total of {column} may not pass {number}.", "$0=$1"],
    ["capacity", "The stock of {resource} is {number}.", "$0=$1"],
    ["capacity", "The stock of everything is {number}."],
    ["quantity", "{column} says how many a request takes."],
  ]),
  ...under("Time", [
    ["buffer", "Leave {text:15 min} between two uses of anything."],
    ["unavailable", "{resource} cannot be used {text:Fri 12:00-18:00}.", "$0=$1"],
    ["open", "{resource} is open only {text:Mon-Fri 09:00-17:00}.", "$0=$1"],
    ["travel", "People need {text:30 min} to get from one {column} to another.", "$1=$0"],
    ["setup", "{column} is the time needed before a request."],
    ["teardown", "{column} is the time needed after a request."],
    ["available", "{column} lists times of which any one will do."],
    ["all-day", "{column} marks the requests that take all day."],
    ["zone", "{column} gives each row's time zone."],
    ["zone", "The times are those of the zone {text:Europe/Berlin}."],
  ]),
  ...under("Rooms", [
    ["size", "{column} says how many people need a seat."],
    ["seats", "{resource} has {number} seats.", "$0=$1"],
    ["seats", "{column} says how many seats the room has."],
    ["needs", "{column} lists what the room must have."],
    ["equipment", "{resource} is equipped with {text:projector, piano}.", "$0=$1"],
    ["parts", "{resource} divides into {resource} and {resource}.", "$0=$1+$2"],
  ]),
  ...under("Series", [
    ["repeats", "{column} says how a request repeats."],
    ["until", "{column} is the last day of a series."],
    ["except", "{column} lists the days that a series leaves out."],
    ["weeks", "{column} says in which weeks a request meets."],
    ["horizon", "A series with no end stops on {date}."],
  ]),
  ...under("Requests", [
    ["must", "The request {text:its ID} must go ahead."],
    ["never", "The request {text:its ID} must not go ahead."],
    ["status", "{column} says which requests are cancelled."],
    ["goes-with", "{column} names the requests that go ahead together or not at all."],
    ["one-of", "Of the rows with the same {column}, only one goes ahead."],
    ["choice", "{column} holds a wish, ranked below those before it."],
    ["choice-points", "The wishes are worth {text:10,7,5} points, from the first down."],
  ]),
  ...under(undefined, [
    ["unpin", "The request {text:} has no pin, whatever the sheet says."],
    ["at-most", "{text:} gets at most {text:}.", "$0=$1"],
    ["seats", "The sheet {text:} lists the rooms and their seats."],
    ["budget", "The total of {text:} may not pass {text:}.", "$0=$1"],
  ]),
];
