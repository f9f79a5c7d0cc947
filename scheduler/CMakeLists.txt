djc_layer(djc_model FOLDERS scheduler/model)
target_link_libraries(djc_model PUBLIC fmt::fmt)

djc_layer(djc_scheduler HOT FOLDERS scheduler/state scheduler/engine scheduler/analysis HEAVY scheduler/analysis/graph.cpp)
target_link_libraries(djc_scheduler PUBLIC djc_model djc_system tsl::robin_map PRIVATE Boost::headers Threads::Threads djc::Cadical)
