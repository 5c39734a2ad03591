// Generated from the msgspec structs by `make generate`. Do not edit.

export const NUMBERS = new Map<string, string>([["one", "1"], ["first", "1"], ["two", "2"], ["second", "2"], ["three", "3"], ["third", "3"], ["four", "4"], ["fourth", "4"], ["five", "5"], ["fifth", "5"], ["six", "6"], ["sixth", "6"], ["seven", "7"], ["seventh", "7"], ["eight", "8"], ["eighth", "8"], ["nine", "9"], ["ninth", "9"], ["ten", "10"], ["tenth", "10"]]);

export const LETTERS = new Map<string, string>([["alpha", "a"], ["alfa", "a"], ["bravo", "b"], ["charlie", "c"], ["delta", "d"]]);

export const UNIT_WORDS = new Map<string, string>([["engine", "e"], ["eng", "e"], ["engineco", "e"], ["enginecompany", "e"], ["ladder", "l"], ["lad", "l"], ["ldr", "l"], ["ladderco", "l"], ["laddercompany", "l"], ["truck", "t"], ["trk", "t"], ["truckco", "t"], ["truckcompany", "t"], ["battalion", "bc"], ["batt", "bc"], ["bat", "bc"], ["battalionchief", "bc"], ["battchief", "bc"], ["deputy", "dc"], ["deputychief", "dc"], ["assistantchief", "ac"], ["asstchief", "ac"], ["chief", "c"], ["medic", "m"], ["med", "m"], ["ambulance", "a"], ["amb", "a"], ["rescue", "r"], ["res", "r"], ["squad", "sq"], ["sqd", "sq"], ["quint", "q"], ["pumper", "p"], ["tower", "tw"], ["twr", "tw"], ["tanker", "tk"], ["tkr", "tk"], ["brush", "br"], ["hazmat", "hm"]]);

export const UNIT_TYPES = new Map<string, string>([["e", "Engine"], ["p", "Engine"], ["l", "Ladder"], ["t", "Ladder"], ["q", "Ladder"], ["tw", "Ladder"], ["bc", "Chief"], ["dc", "Chief"], ["ac", "Chief"], ["c", "Chief"], ["m", "Medic"], ["a", "Medic"], ["r", "Rescue"], ["rs", "Rescue"], ["sq", "Rescue"], ["tk", "Tanker"], ["tender", "Tanker"], ["br", "Brush"], ["hm", "Hazmat"]]);

export const POSITION_WORDS = new Map<string, string>([["div", "division"], ["fl", "floor"], ["grp", "group"], ["subdivision", "sub"], ["subdiv", "sub"], ["quad", "quadrant"], ["exp", "exposure"], ["exposures", "exposure"], ["ventilation", "vent"], ["ops", "operations"], ["tf", "task force"], ["taskforce", "task force"]]);

export const SORTS = new Map<string, string>([["division", "division"], ["sector", "sector"], ["group", "group"], ["section", "group"], ["officer", "group"], ["team", "group"]]);
