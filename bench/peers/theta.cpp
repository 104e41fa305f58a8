// Times CGAL's Θ-graph. Usage: theta POINTS.csv K. Prints the milliseconds and the edge count as JSON.

#include <CGAL/Construct_theta_graph_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <boost/graph/adjacency_list.hpp>
#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Graph = boost::adjacency_list<boost::listS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

int main(int count, char** args) {
  if (count != 3) return 2;
  std::ifstream file(args[1]);
  std::string header;
  std::getline(file, header);
  std::vector<Kernel::Point_2> points;
  char comma = 0;
  for (double x = 0, y = 0; file >> x >> comma >> y;) points.emplace_back(x, y);

  const auto start = std::chrono::steady_clock::now();
  Graph graph;
  CGAL::Construct_theta_graph_2<Kernel, Graph> construct(std::stoi(args[2]));
  construct(points.begin(), points.end(), graph);
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  std::cout << "{\"ms\":" << time.count() << ",\"value\":" << boost::num_edges(graph) << "}\n";
}
