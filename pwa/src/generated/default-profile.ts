// Generated from the msgspec structs by `make generate`. Do not edit.

import { readProfile } from "./board.ts";

export const DEFAULT_PROFILE = readProfile({
  "v": 1,
  "name": "nims",
  "title": "NIMS (default)",
  "source": "Common incident command practice. Set the intervals to match your own SOP.",
  "par": {
    "triggers": [
      "defensive",
      "evacuation",
      "hazard",
      "mayday",
      "mayday_cleared"
    ]
  },
  "incident_types": [
    {
      "id": "structure_fire",
      "name": "Structure fire",
      "building": true,
      "hazard_zone": true
    },
    {
      "id": "other_fire",
      "name": "Other fire"
    },
    {
      "id": "vehicle_accident",
      "name": "Vehicle accident",
      "patients": true
    },
    {
      "id": "ems",
      "name": "EMS",
      "patients": true
    },
    {
      "id": "mass_casualty",
      "name": "Mass casualty",
      "patients": true
    },
    {
      "id": "hazmat",
      "name": "Hazmat",
      "hazard_zone": true
    },
    {
      "id": "trench",
      "name": "Trench rescue",
      "hazard_zone": true
    },
    {
      "id": "confined_space",
      "name": "Confined space",
      "hazard_zone": true
    },
    {
      "id": "water_rescue",
      "name": "Water rescue"
    },
    {
      "id": "other",
      "name": "Other"
    }
  ],
  "modes": [
    {
      "id": "investigating",
      "name": "Investigating",
      "aliases": [
        "Nothing Showing"
      ]
    },
    {
      "id": "fast_attack",
      "name": "Fast Attack"
    },
    {
      "id": "command",
      "name": "Command"
    }
  ],
  "positions": [
    {
      "id": "command",
      "name": "Command",
      "aliases": [
        "IC",
        "I/C",
        "Incident Command",
        "Incident Commander"
      ],
      "type": "command",
      "mission": "Set the strategy and account for everyone."
    },
    {
      "id": "safety",
      "name": "Safety",
      "aliases": [
        "ISO",
        "Incident Safety"
      ],
      "type": "staff",
      "mission": "Watch for hazards and stop unsafe work.",
      "command_function": true
    },
    {
      "id": "liaison",
      "name": "Liaison",
      "type": "staff",
      "mission": "Be the contact for other agencies.",
      "command_function": true
    },
    {
      "id": "information",
      "name": "Information",
      "aliases": [
        "PIO",
        "Public Information"
      ],
      "type": "staff",
      "mission": "Brief the press and the public.",
      "command_function": true
    },
    {
      "id": "advisor",
      "name": "Advisor",
      "aliases": [
        "Senior Advisor"
      ],
      "type": "staff",
      "mission": "Advise Command without taking over."
    },
    {
      "id": "supervising-chief",
      "name": "Supervising Chief",
      "type": "staff",
      "mission": "Oversee the officer who keeps command."
    },
    {
      "id": "operations",
      "name": "Operations",
      "aliases": [
        "Ops"
      ],
      "type": "section",
      "mission": "Direct the tactical work.",
      "command_function": true
    },
    {
      "id": "planning",
      "name": "Planning",
      "aliases": [
        "Plans"
      ],
      "type": "section",
      "mission": "Track resources and look ahead.",
      "command_function": true
    },
    {
      "id": "logistics",
      "name": "Logistics",
      "type": "section",
      "mission": "Supply and care for the crews.",
      "command_function": true
    },
    {
      "id": "finance",
      "name": "Finance",
      "aliases": [
        "Finance/Administration",
        "Finance/Admin",
        "Administration",
        "Admin"
      ],
      "type": "section",
      "mission": "Track time and costs.",
      "command_function": true
    },
    {
      "id": "support",
      "name": "Support",
      "type": "section",
      "mission": "Run the work behind the firefight for Command."
    },
    {
      "id": "attack",
      "name": "Attack",
      "aliases": [
        "Fire Attack"
      ],
      "inside": true,
      "mission": "Find the fire and put it out.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "search",
      "name": "Search",
      "aliases": [
        "Primary Search",
        "Search and Rescue"
      ],
      "inside": true,
      "mission": "Find and remove occupants.",
      "types": [
        "structure_fire"
      ],
      "searches": true
    },
    {
      "id": "vent",
      "name": "Vent",
      "aliases": [
        "Ventilation"
      ],
      "inside": true,
      "mission": "Clear heat and smoke in step with Attack.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "backup",
      "name": "Back-Up",
      "aliases": [
        "Backup",
        "Back Up"
      ],
      "inside": true,
      "mission": "Protect the crews inside and their way out.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "rit",
      "name": "RIT",
      "aliases": [
        "RIC",
        "FAST",
        "Rapid Intervention",
        "Rapid Intervention Crew"
      ],
      "type": "rit",
      "mission": "Stand ready to rescue a firefighter."
    },
    {
      "id": "extension",
      "name": "Extension",
      "inside": true,
      "mission": "Look for hidden fire.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "interior",
      "name": "Interior",
      "type": "division",
      "inside": true,
      "mission": "Run all work inside.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "basement",
      "name": "Basement",
      "aliases": [
        "Cellar"
      ],
      "type": "division",
      "inside": true,
      "mission": "Run all work in the basement.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "attic",
      "name": "Attic",
      "type": "division",
      "inside": true,
      "mission": "Run all work in the attic.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "roof",
      "name": "Roof",
      "type": "division",
      "inside": true,
      "mission": "Run all work on the roof.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "exposure",
      "name": "Exposure",
      "aliases": [
        "Exposures"
      ],
      "mission": "Keep fire out of what stands nearby.",
      "types": [
        "structure_fire",
        "other_fire"
      ]
    },
    {
      "id": "water-supply",
      "name": "Water Supply",
      "mission": "Keep water coming.",
      "types": [
        "structure_fire",
        "other_fire"
      ]
    },
    {
      "id": "rescue",
      "name": "Rescue",
      "inside": true,
      "mission": "Reach and remove victims.",
      "searches": true
    },
    {
      "id": "salvage",
      "name": "Salvage",
      "inside": true,
      "mission": "Protect property from smoke and water.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "staging",
      "name": "Staging",
      "aliases": [
        "Staging Area"
      ],
      "type": "staging",
      "mission": "Hold and count units until they are called."
    },
    {
      "id": "rehab",
      "name": "Rehab",
      "aliases": [
        "Rehabilitation"
      ],
      "type": "rehab",
      "mission": "Rest and check crews.",
      "reports_to": "logistics"
    },
    {
      "id": "lobby",
      "name": "Lobby",
      "aliases": [
        "Lobby Control"
      ],
      "type": "support",
      "mission": "Count crews in and out, and run the elevators.",
      "reports_to": "logistics",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "base",
      "name": "Base",
      "type": "staging",
      "mission": "Hold and count crews and equipment in reserve.",
      "reports_to": "logistics",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "stairwell-support",
      "name": "Stairwell Support",
      "type": "support",
      "mission": "Carry equipment up to the crews.",
      "reports_to": "logistics",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "medical",
      "name": "Medical",
      "aliases": [
        "EMS"
      ],
      "mission": "Run all patient care."
    },
    {
      "id": "triage",
      "name": "Triage",
      "mission": "Sort and count patients.",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ]
    },
    {
      "id": "treatment",
      "name": "Treatment",
      "mission": "Treat patients, most urgent first.",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ]
    },
    {
      "id": "transport",
      "name": "Transport",
      "aliases": [
        "Transportation"
      ],
      "mission": "Send patients to hospitals and track them.",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ]
    },
    {
      "id": "extrication",
      "name": "Extrication",
      "inside": true,
      "mission": "Free those who are trapped.",
      "types": [
        "mass_casualty",
        "vehicle_accident",
        "trench",
        "confined_space"
      ]
    },
    {
      "id": "hazmat",
      "name": "Hazmat",
      "aliases": [
        "Haz-Mat",
        "Hazardous Materials"
      ],
      "mission": "Identify and control the material.",
      "types": [
        "hazmat"
      ]
    },
    {
      "id": "entry",
      "name": "Entry",
      "inside": true,
      "mission": "Work in the hazard zone.",
      "types": [
        "hazmat",
        "trench",
        "confined_space"
      ]
    },
    {
      "id": "decon",
      "name": "Decon",
      "aliases": [
        "Decontamination"
      ],
      "mission": "Clean all who leave the hot zone.",
      "types": [
        "hazmat"
      ]
    }
  ],
  "benchmarks": [
    {
      "id": "360-complete",
      "name": "360 Complete",
      "types": [
        "structure_fire"
      ],
      "given_by": [
        "command",
        "safety",
        "rit"
      ],
      "neris": "completed_sizeup",
      "means": "walk_around"
    },
    {
      "id": "water-on-fire",
      "name": "Water on Fire",
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "given_by": [
        "attack"
      ],
      "neris": "water_on_fire"
    },
    {
      "id": "search-started",
      "name": "Search Started",
      "types": [
        "structure_fire"
      ],
      "by_area": true,
      "given_by": [
        "search"
      ],
      "neris": "primary_search_begin"
    },
    {
      "id": "all-clear",
      "name": "All Clear",
      "aliases": [
        "Primary All Clear",
        "Primary Search Complete"
      ],
      "types": [
        "structure_fire"
      ],
      "by_area": true,
      "given_by": [
        "search"
      ],
      "repeat_to_dispatch": true,
      "neris": "primary_search_complete"
    },
    {
      "id": "knocked-down",
      "name": "Fire Knocked Down",
      "aliases": [
        "Knockdown"
      ],
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "by_area": true,
      "given_by": [
        "attack"
      ],
      "neris": "fire_knocked_down",
      "means": "knocked_down"
    },
    {
      "id": "secondary-clear",
      "name": "Secondary All Clear",
      "types": [
        "structure_fire"
      ],
      "by_area": true,
      "given_by": [
        "search"
      ]
    },
    {
      "id": "zones-established",
      "name": "Zones Established",
      "types": [
        "hazmat"
      ],
      "given_by": [
        "command"
      ]
    },
    {
      "id": "material-identified",
      "name": "Material Identified",
      "types": [
        "hazmat"
      ],
      "given_by": [
        "hazmat"
      ]
    },
    {
      "id": "decon-established",
      "name": "Decon Established",
      "types": [
        "hazmat"
      ],
      "given_by": [
        "decon"
      ]
    },
    {
      "id": "entry-on-air",
      "name": "Entry Team On Air",
      "types": [
        "hazmat",
        "confined_space"
      ],
      "given_by": [
        "entry"
      ]
    },
    {
      "id": "entry-off-air",
      "name": "Entry Team Off Air",
      "types": [
        "hazmat",
        "confined_space"
      ],
      "given_by": [
        "entry"
      ]
    },
    {
      "id": "triage-complete",
      "name": "Triage Complete",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "given_by": [
        "triage"
      ]
    },
    {
      "id": "victim-located",
      "name": "Victim Located",
      "types": [
        "water_rescue"
      ],
      "given_by": [
        "rescue"
      ]
    },
    {
      "id": "victim-extricated",
      "name": "Victim Extricated",
      "aliases": [
        "Extrication Complete"
      ],
      "types": [
        "mass_casualty",
        "vehicle_accident",
        "trench",
        "confined_space"
      ],
      "given_by": [
        "extrication",
        "rescue"
      ],
      "neris": "extrication_complete"
    },
    {
      "id": "all-transported",
      "name": "All Patients Transported",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "given_by": [
        "transport"
      ]
    },
    {
      "id": "under-control",
      "name": "Under Control",
      "aliases": [
        "Fire Under Control"
      ],
      "given_by": [
        "command"
      ],
      "repeat_to_dispatch": true,
      "neris": "fire_under_control",
      "means": "under_control"
    },
    {
      "id": "loss-stopped",
      "name": "Loss Stopped",
      "types": [
        "structure_fire"
      ],
      "given_by": [
        "salvage"
      ]
    },
    {
      "id": "fire-out",
      "name": "Fire Out",
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "given_by": [
        "command"
      ],
      "neris": "suppression_complete",
      "means": "fire_out"
    }
  ],
  "size_up": [
    {
      "id": "height",
      "name": "Height",
      "choices": [
        "One-story",
        "Two-story",
        "Three-story",
        "Multi-story",
        "High-rise"
      ],
      "say": "{} building.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "construction",
      "name": "Construction",
      "choices": [
        "Wood frame",
        "Lightweight",
        "Ordinary",
        "Heavy timber",
        "Non-combustible",
        "Fire-resistive"
      ],
      "meanings": [
        {
          "choice": "Lightweight",
          "means": "lightweight"
        }
      ],
      "say": "{} construction.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "occupancy",
      "name": "Occupancy",
      "choices": [
        "Single-family house",
        "Apartments",
        "Business",
        "Warehouse",
        "School",
        "Care home",
        "Vacant"
      ],
      "say": "{}.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "conditions",
      "name": "Conditions",
      "choices": [
        "Nothing showing",
        "Light smoke",
        "Heavy smoke",
        "Working fire",
        "Fully involved"
      ],
      "meanings": [
        {
          "choice": "Fully involved",
          "means": "fully_involved"
        }
      ],
      "say": "{}.",
      "types": [
        "structure_fire",
        "other_fire"
      ]
    },
    {
      "id": "location",
      "name": "Where",
      "choices": [
        "On the first floor",
        "On the second floor",
        "On an upper floor",
        "In the basement",
        "In the attic",
        "In the garage"
      ],
      "meanings": [
        {
          "choice": "In the basement",
          "means": "basement_fire"
        },
        {
          "choice": "In the attic",
          "means": "attic_fire"
        }
      ],
      "say": "{}.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "id": "situation",
      "name": "Situation",
      "choices": [
        "One patient",
        "Multiple patients",
        "Person trapped",
        "Person missing",
        "Spill or leak",
        "Nothing found"
      ],
      "say": "{}.",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident",
        "hazmat",
        "trench",
        "confined_space",
        "water_rescue",
        "other"
      ]
    },
    {
      "id": "action",
      "name": "Action",
      "choices": [
        "Investigating",
        "Stretching a handline",
        "Laying a supply line",
        "Going in for a rescue",
        "Protecting exposures"
      ],
      "say": "{}.",
      "types": [
        "structure_fire",
        "other_fire"
      ]
    },
    {
      "id": "response",
      "name": "Action",
      "choices": [
        "Investigating",
        "Starting patient care",
        "Starting a rescue",
        "Securing the area"
      ],
      "say": "{}.",
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident",
        "hazmat",
        "trench",
        "confined_space",
        "water_rescue",
        "other"
      ]
    },
    {
      "id": "strategy",
      "name": "Strategy",
      "choices": [
        "Offensive",
        "Defensive"
      ],
      "say": "{} strategy.",
      "types": [
        "structure_fire",
        "other_fire",
        "hazmat"
      ]
    },
    {
      "id": "needs",
      "name": "Needs",
      "choices": [
        "No more units needed",
        "Send another engine",
        "Send a ladder",
        "Send an ambulance",
        "Send a second alarm"
      ],
      "meanings": [
        {
          "choice": "Send a second alarm",
          "means": "second_alarm"
        }
      ],
      "say": "{}."
    }
  ],
  "timers": [
    {
      "id": "elapsed",
      "name": "Elapsed time",
      "stops": "under-control",
      "every_minutes": 10
    },
    {
      "id": "on-air",
      "name": "Entry team on air",
      "types": [
        "hazmat",
        "confined_space"
      ],
      "starts": "entry-on-air",
      "stops": "entry-off-air",
      "every_minutes": 10
    },
    {
      "id": "water-search",
      "name": "Search for the victim",
      "types": [
        "water_rescue"
      ],
      "starts": "dispatch",
      "stops": "victim-located",
      "every_minutes": 15
    }
  ],
  "checklists": [
    {
      "id": "mayday",
      "name": "Mayday",
      "items": [
        "Answer the caller and clear the channel",
        "Get location, unit, name, air and needs",
        "Send in the RIT",
        "Call another alarm and an ambulance",
        "Set up a new RIT",
        "Put an officer in charge of the rescue",
        "Keep fighting the fire",
        "Call a PAR"
      ]
    },
    {
      "id": "evacuation",
      "name": "Evacuation",
      "items": [
        "Give the order on every channel",
        "Sound the evacuation signal",
        "Call a PAR",
        "Keep crews out of the collapse zone",
        "Tell dispatch"
      ]
    },
    {
      "id": "transfer",
      "name": "Transfer of command",
      "items": [
        "Conditions",
        "The plan",
        "Progress",
        "Safety concerns",
        "Where each crew is",
        "What is still needed"
      ]
    },
    {
      "id": "termination",
      "name": "Termination",
      "items": [
        "Everyone is accounted for",
        "Hazards are secured or handed over",
        "The property is turned over",
        "Dispatch is told"
      ]
    },
    {
      "id": "priorities",
      "name": "Priorities",
      "items": [
        "Firefighter safety",
        "Life safety",
        "Stabilize the incident",
        "Conserve property"
      ]
    },
    {
      "id": "command",
      "name": "Command",
      "items": [
        "Announce command and its location",
        "Give a size-up",
        "Declare the strategy",
        "Assign crews",
        "Name a Safety Officer",
        "Review the plan"
      ]
    }
  ],
  "quick_picks": [
    {
      "id": "conditions",
      "items": [
        "Light smoke",
        "Heavy smoke",
        "High heat",
        "No visibility",
        "Fire spreading",
        "Fire darkening down",
        "Improving"
      ],
      "meanings": [
        {
          "choice": "High heat",
          "means": "worse"
        },
        {
          "choice": "No visibility",
          "means": "worse"
        },
        {
          "choice": "Fire spreading",
          "means": "worse"
        }
      ]
    },
    {
      "id": "actions",
      "items": [
        "Advancing a line",
        "Flowing water",
        "Searching",
        "Venting",
        "Opening up",
        "Removing a victim",
        "Backing out"
      ]
    },
    {
      "id": "needs",
      "items": [
        "Nothing",
        "Another crew",
        "Another line",
        "More water",
        "Ventilation",
        "Ladder",
        "Relief",
        "Ambulance"
      ]
    },
    {
      "id": "hazards",
      "items": [
        "Collapse",
        "Flashover",
        "Hole in the floor",
        "Sagging roof",
        "Wires down",
        "Gas leak",
        "Water lost"
      ]
    },
    {
      "id": "objectives",
      "items": [
        "Primary search",
        "Confine the fire",
        "Water supply",
        "Ventilate",
        "Check for extension",
        "Protect exposures",
        "Secure utilities",
        "Secondary search",
        "Overhaul"
      ]
    }
  ]
});
