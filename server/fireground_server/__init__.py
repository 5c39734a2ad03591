"""The Fireground server, a Litestar application.

Each layer imports only those below it:

    commands       the `fireground` command line
    app            builds the application from the subjects, and runs it
    subjects       a package per subject, with its controller and its services
    web, storage   what controllers share; the tables and the database
    core           options, errors and small helpers
"""
