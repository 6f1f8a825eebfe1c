digd.owlapi.RobotReason
digd.owlapi.RobotReduce
digd.owlapi.RobotMaterialize
digd.owlapi.RobotExplain
