// Generated from the msgspec structs by `make generate`. Do not edit.

import type { Profile } from "./board.ts";

export const DEFAULT_PROFILE: Profile = {
  "v": 1,
  "name": "nims",
  "title": "NIMS (default)",
  "source": "Common incident command practice. Set the intervals to match your own SOP.",
  "unofficial": false,
  "words": {
    "command": "Command",
    "dispatch": "Dispatch",
    "division": "Division",
    "group": "Group",
    "supervisor": "Supervisor",
    "branch_leader": "Director",
    "strategy": "Strategy",
    "offensive": "Offensive",
    "defensive": "Defensive",
    "par": "PAR",
    "mayday": "Mayday",
    "rit": "RIT",
    "evacuate": "Evacuate",
    "transfer_announcement": "{dispatch} and all units: {unit} now has {radio_name}.",
    "named_announcement": ""
  },
  "radio_name": {
    "section": "",
    "pattern": "{place} {command}"
  },
  "passing": {
    "section": "",
    "once_only": false,
    "first_arrival_only": false,
    "on_scene_only": false,
    "needs_reason": false,
    "working_only": false
  },
  "takeover": {
    "section": "",
    "when_unreachable": false,
    "by_jurisdiction": false
  },
  "fast_attack": {
    "section": "",
    "minutes": 5
  },
  "span": {
    "section": "",
    "limit": 5,
    "slow_limit": 5
  },
  "divisions": {
    "section": "",
    "lettered_inside": false
  },
  "par": {
    "section": "",
    "every_minutes": 20,
    "starts": "arrival",
    "triggers": [
      "defensive",
      "evacuation",
      "hazard",
      "mayday",
      "mayday_cleared"
    ],
    "first_after_minutes": 0,
    "inside_minutes": 0
  },
  "par_answer": {
    "section": "",
    "minutes": 3
  },
  "crews": {
    "section": "",
    "contact_minutes": 10,
    "check_in_minutes": 20,
    "work_minutes": 40,
    "work_cycles": 2,
    "rest_minutes": 10,
    "rit_required": true,
    "two_in_two_out": true
  },
  "air": {
    "section": "",
    "minutes": 15
  },
  "water": {
    "section": "",
    "tank_minutes": 5
  },
  "burn_time": {
    "section": "",
    "minutes": 20,
    "lightweight_minutes": 10
  },
  "incident_types": [
    {
      "section": "",
      "id": "structure_fire",
      "name": "Structure fire",
      "patients": false,
      "building": true,
      "hazard_zone": true,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "other_fire",
      "name": "Other fire",
      "patients": false,
      "building": false,
      "hazard_zone": null,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "vehicle_accident",
      "name": "Vehicle accident",
      "patients": true,
      "building": false,
      "hazard_zone": null,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "ems",
      "name": "EMS",
      "patients": true,
      "building": false,
      "hazard_zone": null,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "mass_casualty",
      "name": "Mass casualty",
      "patients": true,
      "building": false,
      "hazard_zone": null,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "hazmat",
      "name": "Hazmat",
      "patients": false,
      "building": false,
      "hazard_zone": true,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "trench",
      "name": "Trench rescue",
      "patients": false,
      "building": false,
      "hazard_zone": true,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "confined_space",
      "name": "Confined space",
      "patients": false,
      "building": false,
      "hazard_zone": true,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "water_rescue",
      "name": "Water rescue",
      "patients": false,
      "building": false,
      "hazard_zone": null,
      "par_minutes": null
    },
    {
      "section": "",
      "id": "other",
      "name": "Other",
      "patients": false,
      "building": false,
      "hazard_zone": null,
      "par_minutes": null
    }
  ],
  "modes": [
    {
      "section": "",
      "id": "investigating",
      "name": "Investigating",
      "aliases": [
        "Nothing Showing"
      ]
    },
    {
      "section": "",
      "id": "fast_attack",
      "name": "Fast Attack",
      "aliases": []
    },
    {
      "section": "",
      "id": "command",
      "name": "Command",
      "aliases": []
    }
  ],
  "positions": [
    {
      "section": "",
      "id": "command",
      "name": "Command",
      "aliases": [
        "IC",
        "I/C",
        "Incident Command",
        "Incident Commander"
      ],
      "type": "command",
      "inside": false,
      "mission": "Set the strategy and account for everyone.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "safety",
      "name": "Safety",
      "aliases": [
        "ISO",
        "Incident Safety"
      ],
      "type": "staff",
      "inside": false,
      "mission": "Watch for hazards and stop unsafe work.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "liaison",
      "name": "Liaison",
      "aliases": [],
      "type": "staff",
      "inside": false,
      "mission": "Be the contact for other agencies.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "information",
      "name": "Information",
      "aliases": [
        "PIO",
        "Public Information"
      ],
      "type": "staff",
      "inside": false,
      "mission": "Brief the press and the public.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "advisor",
      "name": "Advisor",
      "aliases": [
        "Senior Advisor"
      ],
      "type": "staff",
      "inside": false,
      "mission": "Advise Command without taking over.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "supervising-chief",
      "name": "Supervising Chief",
      "aliases": [],
      "type": "staff",
      "inside": false,
      "mission": "Oversee the officer who keeps command.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "operations",
      "name": "Operations",
      "aliases": [
        "Ops"
      ],
      "type": "section",
      "inside": false,
      "mission": "Direct the tactical work.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "planning",
      "name": "Planning",
      "aliases": [
        "Plans"
      ],
      "type": "section",
      "inside": false,
      "mission": "Track resources and look ahead.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "logistics",
      "name": "Logistics",
      "aliases": [],
      "type": "section",
      "inside": false,
      "mission": "Supply and care for the crews.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "finance",
      "name": "Finance",
      "aliases": [
        "Finance/Administration",
        "Finance/Admin",
        "Administration",
        "Admin"
      ],
      "type": "section",
      "inside": false,
      "mission": "Track time and costs.",
      "reports_to": null,
      "types": [],
      "command_function": true,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "support",
      "name": "Support",
      "aliases": [],
      "type": "section",
      "inside": false,
      "mission": "Run the work behind the firefight for Command.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "attack",
      "name": "Attack",
      "aliases": [
        "Fire Attack"
      ],
      "type": "group",
      "inside": true,
      "mission": "Find the fire and put it out.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "search",
      "name": "Search",
      "aliases": [
        "Primary Search",
        "Search and Rescue"
      ],
      "type": "group",
      "inside": true,
      "mission": "Find and remove occupants.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": true,
      "several": false
    },
    {
      "section": "",
      "id": "vent",
      "name": "Vent",
      "aliases": [
        "Ventilation"
      ],
      "type": "group",
      "inside": true,
      "mission": "Clear heat and smoke in step with Attack.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "backup",
      "name": "Back-Up",
      "aliases": [
        "Backup",
        "Back Up"
      ],
      "type": "group",
      "inside": true,
      "mission": "Protect the crews inside and their way out.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "rit",
      "name": "RIT",
      "aliases": [
        "RIC",
        "FAST",
        "Rapid Intervention",
        "Rapid Intervention Crew"
      ],
      "type": "rit",
      "inside": false,
      "mission": "Stand ready to rescue a firefighter.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "extension",
      "name": "Extension",
      "aliases": [],
      "type": "group",
      "inside": true,
      "mission": "Look for hidden fire.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "interior",
      "name": "Interior",
      "aliases": [],
      "type": "division",
      "inside": true,
      "mission": "Run all work inside.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "basement",
      "name": "Basement",
      "aliases": [
        "Cellar"
      ],
      "type": "division",
      "inside": true,
      "mission": "Run all work in the basement.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "attic",
      "name": "Attic",
      "aliases": [],
      "type": "division",
      "inside": true,
      "mission": "Run all work in the attic.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "roof",
      "name": "Roof",
      "aliases": [],
      "type": "division",
      "inside": true,
      "mission": "Run all work on the roof.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "exposure",
      "name": "Exposure",
      "aliases": [
        "Exposures"
      ],
      "type": "group",
      "inside": false,
      "mission": "Keep fire out of what stands nearby.",
      "reports_to": null,
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "water-supply",
      "name": "Water Supply",
      "aliases": [],
      "type": "group",
      "inside": false,
      "mission": "Keep water coming.",
      "reports_to": null,
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "rescue",
      "name": "Rescue",
      "aliases": [],
      "type": "group",
      "inside": true,
      "mission": "Reach and remove victims.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": true,
      "several": false
    },
    {
      "section": "",
      "id": "salvage",
      "name": "Salvage",
      "aliases": [],
      "type": "group",
      "inside": true,
      "mission": "Protect property from smoke and water.",
      "reports_to": null,
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "staging",
      "name": "Staging",
      "aliases": [
        "Staging Area"
      ],
      "type": "staging",
      "inside": false,
      "mission": "Hold and count units until they are called.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "rehab",
      "name": "Rehab",
      "aliases": [
        "Rehabilitation"
      ],
      "type": "rehab",
      "inside": false,
      "mission": "Rest and check crews.",
      "reports_to": "logistics",
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "lobby",
      "name": "Lobby",
      "aliases": [
        "Lobby Control"
      ],
      "type": "support",
      "inside": false,
      "mission": "Count crews in and out, and run the elevators.",
      "reports_to": "logistics",
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "base",
      "name": "Base",
      "aliases": [],
      "type": "staging",
      "inside": false,
      "mission": "Hold and count crews and equipment in reserve.",
      "reports_to": "logistics",
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "stairwell-support",
      "name": "Stairwell Support",
      "aliases": [],
      "type": "support",
      "inside": false,
      "mission": "Carry equipment up to the crews.",
      "reports_to": "logistics",
      "types": [
        "structure_fire"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "medical",
      "name": "Medical",
      "aliases": [
        "EMS"
      ],
      "type": "group",
      "inside": false,
      "mission": "Run all patient care.",
      "reports_to": null,
      "types": [],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "triage",
      "name": "Triage",
      "aliases": [],
      "type": "group",
      "inside": false,
      "mission": "Sort and count patients.",
      "reports_to": null,
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "treatment",
      "name": "Treatment",
      "aliases": [],
      "type": "group",
      "inside": false,
      "mission": "Treat patients, most urgent first.",
      "reports_to": null,
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "transport",
      "name": "Transport",
      "aliases": [
        "Transportation"
      ],
      "type": "group",
      "inside": false,
      "mission": "Send patients to hospitals and track them.",
      "reports_to": null,
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "extrication",
      "name": "Extrication",
      "aliases": [],
      "type": "group",
      "inside": true,
      "mission": "Free those who are trapped.",
      "reports_to": null,
      "types": [
        "mass_casualty",
        "vehicle_accident",
        "trench",
        "confined_space"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "hazmat",
      "name": "Hazmat",
      "aliases": [
        "Haz-Mat",
        "Hazardous Materials"
      ],
      "type": "group",
      "inside": false,
      "mission": "Identify and control the material.",
      "reports_to": null,
      "types": [
        "hazmat"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "entry",
      "name": "Entry",
      "aliases": [],
      "type": "group",
      "inside": true,
      "mission": "Work in the hazard zone.",
      "reports_to": null,
      "types": [
        "hazmat",
        "trench",
        "confined_space"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    },
    {
      "section": "",
      "id": "decon",
      "name": "Decon",
      "aliases": [
        "Decontamination"
      ],
      "type": "group",
      "inside": false,
      "mission": "Clean all who leave the hot zone.",
      "reports_to": null,
      "types": [
        "hazmat"
      ],
      "command_function": false,
      "searches": false,
      "several": false
    }
  ],
  "required_posts": [],
  "benchmarks": [
    {
      "section": "",
      "id": "360-complete",
      "name": "360 Complete",
      "aliases": [],
      "types": [
        "structure_fire"
      ],
      "by_area": false,
      "given_by": [
        "command",
        "safety",
        "rit"
      ],
      "repeat_to_dispatch": false,
      "neris": "completed_sizeup",
      "means": "walk_around"
    },
    {
      "section": "",
      "id": "water-on-fire",
      "name": "Water on Fire",
      "aliases": [],
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "by_area": false,
      "given_by": [
        "attack"
      ],
      "repeat_to_dispatch": false,
      "neris": "water_on_fire",
      "means": ""
    },
    {
      "section": "",
      "id": "search-started",
      "name": "Search Started",
      "aliases": [],
      "types": [
        "structure_fire"
      ],
      "by_area": true,
      "given_by": [
        "search"
      ],
      "repeat_to_dispatch": false,
      "neris": "primary_search_begin",
      "means": ""
    },
    {
      "section": "",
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
      "neris": "primary_search_complete",
      "means": ""
    },
    {
      "section": "",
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
      "repeat_to_dispatch": false,
      "neris": "fire_knocked_down",
      "means": "knocked_down"
    },
    {
      "section": "",
      "id": "secondary-clear",
      "name": "Secondary All Clear",
      "aliases": [],
      "types": [
        "structure_fire"
      ],
      "by_area": true,
      "given_by": [
        "search"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "zones-established",
      "name": "Zones Established",
      "aliases": [],
      "types": [
        "hazmat"
      ],
      "by_area": false,
      "given_by": [
        "command"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "material-identified",
      "name": "Material Identified",
      "aliases": [],
      "types": [
        "hazmat"
      ],
      "by_area": false,
      "given_by": [
        "hazmat"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "decon-established",
      "name": "Decon Established",
      "aliases": [],
      "types": [
        "hazmat"
      ],
      "by_area": false,
      "given_by": [
        "decon"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "entry-on-air",
      "name": "Entry Team On Air",
      "aliases": [],
      "types": [
        "hazmat",
        "confined_space"
      ],
      "by_area": false,
      "given_by": [
        "entry"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "entry-off-air",
      "name": "Entry Team Off Air",
      "aliases": [],
      "types": [
        "hazmat",
        "confined_space"
      ],
      "by_area": false,
      "given_by": [
        "entry"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "triage-complete",
      "name": "Triage Complete",
      "aliases": [],
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "by_area": false,
      "given_by": [
        "triage"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "victim-located",
      "name": "Victim Located",
      "aliases": [],
      "types": [
        "water_rescue"
      ],
      "by_area": false,
      "given_by": [
        "rescue"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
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
      "by_area": false,
      "given_by": [
        "extrication",
        "rescue"
      ],
      "repeat_to_dispatch": false,
      "neris": "extrication_complete",
      "means": ""
    },
    {
      "section": "",
      "id": "all-transported",
      "name": "All Patients Transported",
      "aliases": [],
      "types": [
        "ems",
        "mass_casualty",
        "vehicle_accident"
      ],
      "by_area": false,
      "given_by": [
        "transport"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "under-control",
      "name": "Under Control",
      "aliases": [
        "Fire Under Control"
      ],
      "types": [],
      "by_area": false,
      "given_by": [
        "command"
      ],
      "repeat_to_dispatch": true,
      "neris": "fire_under_control",
      "means": "under_control"
    },
    {
      "section": "",
      "id": "loss-stopped",
      "name": "Loss Stopped",
      "aliases": [],
      "types": [
        "structure_fire"
      ],
      "by_area": false,
      "given_by": [
        "salvage"
      ],
      "repeat_to_dispatch": false,
      "neris": "",
      "means": ""
    },
    {
      "section": "",
      "id": "fire-out",
      "name": "Fire Out",
      "aliases": [],
      "types": [
        "structure_fire",
        "other_fire"
      ],
      "by_area": false,
      "given_by": [
        "command"
      ],
      "repeat_to_dispatch": false,
      "neris": "suppression_complete",
      "means": "fire_out"
    }
  ],
  "size_up": [
    {
      "section": "",
      "id": "height",
      "name": "Height",
      "choices": [
        "One-story",
        "Two-story",
        "Three-story",
        "Multi-story",
        "High-rise"
      ],
      "meanings": [],
      "say": "{} building.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "section": "",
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
      "section": "",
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
      "meanings": [],
      "say": "{}.",
      "types": [
        "structure_fire"
      ]
    },
    {
      "section": "",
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
      "section": "",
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
      "section": "",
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
      "meanings": [],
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
      "section": "",
      "id": "action",
      "name": "Action",
      "choices": [
        "Investigating",
        "Stretching a handline",
        "Laying a supply line",
        "Going in for a rescue",
        "Protecting exposures"
      ],
      "meanings": [],
      "say": "{}.",
      "types": [
        "structure_fire",
        "other_fire"
      ]
    },
    {
      "section": "",
      "id": "response",
      "name": "Action",
      "choices": [
        "Investigating",
        "Starting patient care",
        "Starting a rescue",
        "Securing the area"
      ],
      "meanings": [],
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
      "section": "",
      "id": "strategy",
      "name": "Strategy",
      "choices": [
        "Offensive",
        "Defensive"
      ],
      "meanings": [],
      "say": "{} strategy.",
      "types": [
        "structure_fire",
        "other_fire",
        "hazmat"
      ]
    },
    {
      "section": "",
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
      "say": "{}.",
      "types": []
    }
  ],
  "timers": [
    {
      "section": "",
      "id": "elapsed",
      "name": "Elapsed time",
      "types": [],
      "starts": "arrival",
      "stops": "under-control",
      "every_minutes": 10,
      "advice": ""
    },
    {
      "section": "",
      "id": "on-air",
      "name": "Entry team on air",
      "types": [
        "hazmat",
        "confined_space"
      ],
      "starts": "entry-on-air",
      "stops": "entry-off-air",
      "every_minutes": 10,
      "advice": ""
    },
    {
      "section": "",
      "id": "water-search",
      "name": "Search for the victim",
      "types": [
        "water_rescue"
      ],
      "starts": "dispatch",
      "stops": "victim-located",
      "every_minutes": 15,
      "advice": ""
    }
  ],
  "checklists": [
    {
      "section": "",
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
      ],
      "types": []
    },
    {
      "section": "",
      "id": "evacuation",
      "name": "Evacuation",
      "items": [
        "Give the order on every channel",
        "Sound the evacuation signal",
        "Call a PAR",
        "Keep crews out of the collapse zone",
        "Tell dispatch"
      ],
      "types": []
    },
    {
      "section": "",
      "id": "transfer",
      "name": "Transfer of command",
      "items": [
        "Conditions",
        "The plan",
        "Progress",
        "Safety concerns",
        "Where each crew is",
        "What is still needed"
      ],
      "types": []
    },
    {
      "section": "",
      "id": "termination",
      "name": "Termination",
      "items": [
        "Everyone is accounted for",
        "Hazards are secured or handed over",
        "The property is turned over",
        "Dispatch is told"
      ],
      "types": []
    },
    {
      "section": "",
      "id": "priorities",
      "name": "Priorities",
      "items": [
        "Firefighter safety",
        "Life safety",
        "Stabilize the incident",
        "Conserve property"
      ],
      "types": []
    },
    {
      "section": "",
      "id": "command",
      "name": "Command",
      "items": [
        "Announce command and its location",
        "Give a size-up",
        "Declare the strategy",
        "Assign crews",
        "Name a Safety Officer",
        "Review the plan"
      ],
      "types": []
    }
  ],
  "quick_picks": [
    {
      "section": "",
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
      "section": "",
      "id": "actions",
      "items": [
        "Advancing a line",
        "Flowing water",
        "Searching",
        "Venting",
        "Opening up",
        "Removing a victim",
        "Backing out"
      ],
      "meanings": []
    },
    {
      "section": "",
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
      ],
      "meanings": []
    },
    {
      "section": "",
      "id": "hazards",
      "items": [
        "Collapse",
        "Flashover",
        "Hole in the floor",
        "Sagging roof",
        "Wires down",
        "Gas leak",
        "Water lost"
      ],
      "meanings": []
    },
    {
      "section": "",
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
      ],
      "meanings": []
    }
  ],
  "fire_statuses": [],
  "mayday_fields": []
};
