title: Organisation
