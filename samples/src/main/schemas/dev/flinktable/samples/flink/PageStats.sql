CREATE TABLE `page_stats` (
  `page` STRING NOT NULL,
  `until` TIMESTAMP_LTZ(3) NOT NULL,
  `views` BIGINT NOT NULL,
  `slowest_load` BIGINT NOT NULL,
  PRIMARY KEY (`page`, `until`) NOT ENFORCED
);
