i6-profile	1
build	BUILD	story.z5	1
file	1	SOURCE
file	2	shelf.h
file	3	story.ni
routine	0:0	Main__	1	2
routine	1:4	Main	1	10
statement	1:5	5	0:0	1	4
statement	1:6	5	0:0	1	3
statement	1:6	23	0:0	0	0
statement	1:7	5	0:0	1	3
routine	1:10	Count	3	80
statement	1:11	5	3:40	3	80
routine	1:14	Never	0	0
statement	1:15	5	0:0	0	0
routine	2:2	LiveShelved	1	8
statement	2:2	16	0:0	1	8
routine	2:3	DeadShelved	0	0
statement	2:3	16	0:0	0	0
routine	2:4	DeadInZoo	0	0
statement	2:4	14	0:0	0	0
stack	0	Main__	1	2
stack	1	Main	1	10
stack	2	Count	1	30
stack	3	LiveShelved	1	8
stack	4	Count	2	50
text	1:15	Never	Nobody <b>reads</b> this.	0
room	1:3	cave	Dark Cave	0
grammar	1:2	'dig' * -> Dig	0
command	(start)	10
command	look	30
command	look	60
end
